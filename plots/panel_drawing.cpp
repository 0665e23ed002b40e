#include "plots/panel_drawing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "plots/ink.hpp"

namespace tercafs {
namespace {

constexpr double kKeyRow = 18;
constexpr double kSpanStrength = 0.13;
constexpr double kBandStrength = 0.25;

double text_width(std::string_view text) {
  const auto capitals = std::ranges::count_if(text, [](char c) { return c >= 'A' && c <= 'Z'; });
  return PanelDrawing::kCharacterWidth * static_cast<double>(character_count(text)) +
         1.2 * static_cast<double>(capitals);
}

std::string fitted(std::string_view text, double pixels) {
  std::size_t count = std::min<std::size_t>(character_count(text), 200);
  while (count > 4 && text_width(shorten(text, count)) > pixels) --count;
  return shorten(text, count);
}

std::vector<double> corners(const Panel& panel, double Box::* first, double Box::* second) {
  std::vector<double> values;
  for (const Box& box : panel.boxes) values.insert(values.end(), {box.*first, box.*second});
  return values;
}

Scale x_scale(const Panel& panel, const std::vector<double>& corners, double pixels) {
  std::vector data{&corners};
  for (const Line& line : panel.lines) data.push_back(&line.x);
  for (const Band& band : panel.bands) data.push_back(&band.x);
  double room = 62;
  for (const auto& name : panel.x.categories) room = std::max(room, text_width(name) + 14);
  const bool is_function = panel.boxes.empty() && std::ranges::all_of(panel.lines, [](const Line& line) {
                             return std::ranges::is_sorted(line.x);
                           });
  return {panel.x, data, pixels, room, !is_function};
}

Scale y_scale(const Panel& panel, const std::vector<double>& corners, double pixels) {
  std::vector data{&corners};
  for (const Line& line : panel.lines) data.push_back(&line.y);
  for (const Band& band : panel.bands) data.insert(data.end(), {&band.low, &band.high});
  return {panel.y, data, pixels, panel.y.categories.empty() ? 26.0 : 16.0, true};
}

std::string tick_list(const Scale& scale) {
  Strings ticks;
  for (const Tick& tick : scale.ticks())
    ticks.push_back(fmt::format("{} {}", gnuplot_string(replace_all(tick.label, "%", "%%")),
                                std::clamp(tick.at, 0.0, 1.0)));
  return fmt::format("({})", ticks.empty() ? "'' 0" : join(ticks));
}

}  // namespace

PanelDrawing::PanelDrawing(const Panel& panel, double cell_width, double height, bool pen)
    : panel_(panel),
      cell_width_(cell_width),
      height_(height),
      pen_(pen),
      box_x_(corners(panel, &Box::x0, &Box::x1)),
      box_y_(corners(panel, &Box::y0, &Box::y1)),
      x_(x_scale(panel, box_x_, cell_width - (panel.heat ? 200 : 100))),
      y_(y_scale(panel, box_y_, height)) {
  lay_out_key();
}

double PanelDrawing::room_left() const {
  double widest = 0;
  for (const Tick& tick : y_.ticks()) widest = std::max(widest, text_width(tick.label));
  return 1.12 * widest + (panel_.y.label.empty() ? 22 : 42);
}

double PanelDrawing::room_above() const {
  const bool labels_spans =
      pen_ && std::ranges::any_of(panel_.spans, [](const Span& span) { return !span.label.empty(); });
  return (panel_.title.empty() ? 10 : 30) +
         (key_.empty() ? 0 : kKeyRow * static_cast<double>(key_.back().row + 1)) +
         (labels_spans ? kKeyRow : 0);
}

void PanelDrawing::lay_out_key() {
  if (pen_) return;
  const double room = cell_width_ - std::max(room_left(), 80.0) - 10;
  const auto add = [&](const std::string& label, int ink, std::optional<Stroke> stroke, double strength) {
    const std::string shown = fitted(label, room - 36);
    if (!label.empty() && std::ranges::find(key_, shown, &KeyEntry::label) == key_.end())
      key_.push_back({shown, ink, stroke, strength});
  };
  for (const Line& line : panel_.lines) add(line.label, line.ink, line.stroke, 1);
  for (const Band& band : panel_.bands) add(band.label, band.ink, {}, kBandStrength);
  for (const Box& box : panel_.boxes) add(box.label, box.ink, {}, 1);
  double x = 0;
  std::size_t row = 0;
  for (KeyEntry& entry : key_) {
    const double width = 36 + text_width(entry.label);
    if (x > 0 && x + width > room) {
      x = 0;
      ++row;
    }
    entry.x = x;
    entry.row = row;
    x += width + 12;
  }
}

std::string PanelDrawing::at(double x, double y) const {
  return fmt::format("screen {:.5f},{:.5f}", x / page_width_, 1 - y / page_height_);
}

void PanelDrawing::label(std::string_view text, double x, double y, std::string_view style) {
  part_.commands += fmt::format("set label {} at {} {} front\n", gnuplot_string(text), at(x, y), style);
}

void PanelDrawing::plot(std::string style, ScriptPart::Rows rows) {
  if (std::ranges::all_of(rows, [](const auto& row) { return std::isnan(row[1]); })) return;
  plots_.push_back("'-' " + std::move(style));
  part_.data.push_back(std::move(rows));
}

void PanelDrawing::draw_frame(double cell_left) {
  part_.commands += fmt::format(
      "set lmargin at screen {}\nset rmargin at screen {}\nset tmargin at screen {}\nset bmargin at screen "
      "{}\n",
      left_ / page_width_, (left_ + width_) / page_width_, 1 - top_ / page_height_,
      1 - (top_ + height_) / page_height_);
  part_.commands += fmt::format("set xtics {}\nset ytics {}\n", tick_list(x_), tick_list(y_));

  label(fitted(panel_.title, (width_ + 20) / 1.1), left_, top_ - room_above() + 16, "left font bold");
  label(fitted(panel_.x.label, width_), left_ + width_ / 2, top_ + height_ + 41, "center");
  label(fitted(panel_.y.label, height_ + 60), cell_left + 16, top_ + height_ / 2, "center rotate by 90");
}

void PanelDrawing::draw_key() {
  for (const KeyEntry& entry : key_) {
    const double x = left_ + entry.x;
    const double y = top_ - 14 - kKeyRow * static_cast<double>(key_.back().row - entry.row);
    label(entry.label, x + 36, y, "left");
    if (!entry.stroke) {
      part_.commands +=
          fmt::format("set object rect from {} to {} fc rgb '{}' fs solid noborder noclip front\n",
                      at(x + 8, y - 5), at(x + 30, y + 5), ink_colour(entry.ink, entry.strength));
      continue;
    }
    if (const auto style = line_style(entry.ink, *entry.stroke, false); !style.empty())
      part_.commands += fmt::format("set arrow from {} to {} nohead {}\n", at(x, y), at(x + 30, y), style);
    if (const auto style =
            marker_style(entry.ink, *entry.stroke == Stroke::dots ? Stroke::markers : *entry.stroke);
        !style.empty())
      label("", x + 15, y, fmt::format("point lc rgb '{}' {}", ink_colour(entry.ink), style));
  }
}

void PanelDrawing::draw_heat(const Heat& heat) {
  double least = 0;
  double most = 0;
  for (const double value : heat.values) {
    if (value > 0) least = least == 0 ? value : std::min(least, value);
    most = std::max(most, value);
  }
  const bool log =
      most > 1e4 * least && std::ranges::none_of(heat.values, [](double value) { return value <= 0; });
  const Scale shade({.log = log}, {&heat.values}, height_, 40, false);
  const std::size_t rows = heat.values.size() / heat.columns;
  const double dx = 1 / static_cast<double>(heat.columns);
  const double dy = 1 / static_cast<double>(rows);
  // An image needs two cells each way, so a small map has each of its cells doubled.
  const std::size_t split = std::min(rows, heat.columns) < 2 ? 2 : 1;
  ScriptPart::Rows cells;
  for (std::size_t j = 0; j < rows * split; ++j)
    for (std::size_t i = 0; i < heat.columns * split; ++i)
      cells.push_back({(static_cast<double>(i) + 0.5) * dx / static_cast<double>(split),
                       (static_cast<double>(j) + 0.5) * dy / static_cast<double>(split),
                       heat.label.empty() ? heat.values[j / split * heat.columns + i / split]
                                          : shade(heat.values[j / split * heat.columns + i / split])});
  plot(cells.size() <= 2500 ? "using 1:2:3 with image pixels" : "using 1:2:3 with image", std::move(cells));
  if (heat.label.empty()) {
    part_.commands += "unset colorbox\nset palette defined (0 'white', 1 '#BFDDC8')\n";
    return;
  }
  part_.commands += fmt::format(
      "set palette defined (0 '#440154', 1 '#3B528B', 2 '#21918C', 3 '#5EC962', 4 '#FDE725')\n"
      "set colorbox user origin {} size screen {},{}\nset cbtics {}\n",
      at(left_ + width_ + 10, top_ + height_), 14 / page_width_, height_ / page_height_, tick_list(shade));
  label(shorten(heat.label), left_ + width_ + 96, top_ + height_ / 2, "center rotate by 90");
}

void PanelDrawing::draw_areas() {
  for (const Span& span : panel_.spans) {
    const double from = std::clamp(x_(span.from), 0.0, 1.0);
    const double to = std::clamp(x_(span.to), 0.0, 1.0);
    if (!(from < to)) continue;
    if (pen_)
      plot("using 1:2:3:4 with vectors nohead lc rgb 'black' lw 0.6 dt (2,5)",
           {{from, 0, 0, 1}, {to, 0, 0, 1}});
    else
      part_.commands +=
          fmt::format("set object rect from {},0 to {},1 fc rgb '{}' fs solid noborder behind\n", from, to,
                      ink_colour(span.ink, kSpanStrength));
    // A period too narrow for its name gets the initial, which the figure's caption explains.
    const double room = (to - from) * width_;
    label(text_width(span.label) < room ? span.label : first_characters(span.label, room > 7 ? 1 : 0),
          left_ + (from + to) / 2 * width_, pen_ ? top_ - 10 : top_ + 9, "center tc rgb '#444444'");
  }
  for (const Band& band : panel_.bands) {
    ScriptPart::Rows rows;
    for (std::size_t i = 0; i < band.x.size(); i += 1 + band.x.size() / 2000) {
      const double low = y_(band.low[i]);
      if (const double high = y_(band.high[i]); !std::isnan(high))
        rows.push_back(
            {x_(band.x[i]), std::isnan(low) ? 0 : std::clamp(low, 0.0, 1.0), std::clamp(high, 0.0, 1.0)});
    }
    plot(fmt::format("using 1:2:3 with filledcurves fc rgb '{}' fs transparent solid {} noborder",
                     ink_colour(band.ink), kBandStrength),
         std::move(rows));
  }
  for (const Box& box : panel_.boxes)
    part_.commands += fmt::format("set object rect from {},{} to {},{} fc rgb '{}' fs solid noborder front\n",
                                  x_(box.x0), y_(box.y0), x_(box.x1), y_(box.y1), ink_colour(box.ink));
  ScriptPart::Rows arrows;
  for (const Arrow& arrow : panel_.arrows) {
    const double dx = arrow.dx * x_.slope();
    const double dy = arrow.dy * y_.slope();
    const double length = std::hypot(dx * width_, dy * height_) / 13;
    if (length > 0 && std::isfinite(length))
      arrows.push_back(
          {x_(arrow.x) - dx / length / 2, y_(arrow.y) - dy / length / 2, dx / length, dy / length});
  }
  plot(fmt::format("using 1:2:3:4 with vectors head filled size screen {},22 fixed lc rgb '#B4B4B4' lw 1",
                   5 / page_width_),
       std::move(arrows));
}

void PanelDrawing::draw_lines() {
  std::vector<std::vector<Point>> labelled;
  Strings labels;
  for (const Line& line : panel_.lines) {
    const auto points = place_line(line, x_, y_);
    ScriptPart::Rows rows;
    for (const Point& point : points) rows.push_back({point[0], point[1]});
    // One point alone makes no line, so it gets a marker.
    const bool lone =
        std::ranges::count_if(points, [](const Point& point) { return !std::isnan(point[1]); }) == 1;
    const auto stroke =
        lone && marker_style(line.ink, line.stroke).empty() ? Stroke::line_and_markers : line.stroke;
    const auto lines = line_style(line.ink, stroke, pen_);
    const auto markers = marker_style(line.ink, stroke);
    plot(lines.empty() ? fmt::format("using 1:2 with points lc rgb '{}' {}", ink_colour(line.ink), markers)
                       : fmt::format("using 1:2 with {} {} {}", markers.empty() ? "lines" : "linespoints",
                                     lines, markers),
         std::move(rows));
    if (!pen_ || line.label.empty()) continue;
    labelled.push_back(points);
    labels.push_back(line.label);
  }
  const auto places = label_places(labelled, width_, height_);
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (std::isnan(places[i][0])) continue;
    const double half = text_width(labels[i]) * 0.6 + 2;
    const double x = left_ + std::clamp(places[i][0] * width_, std::min(half, width_ / 2),
                                        std::max(width_ - half, width_ / 2));
    const double y = top_ + std::clamp((1 - places[i][1]) * height_, 8.0, height_ - 8);
    part_.commands += fmt::format("set object rect from {} to {} fc rgb 'white' fs solid noborder front\n",
                                  at(x - half, y - 6), at(x + half, y + 7));
    label(labels[i], x, y, "center");
  }
}

ScriptPart PanelDrawing::draw(const Script& page, double cell_left, double left, double top) {
  page_width_ = page.width;
  page_height_ = page.height;
  left_ = left;
  top_ = top;
  width_ = cell_left + cell_width_ - left - (panel_.heat && !panel_.heat->label.empty() ? 112 : 24);
  draw_frame(cell_left);
  draw_key();
  if (panel_.heat) draw_heat(*panel_.heat);
  part_.commands +=
      pen_ || panel_.heat ? "unset grid\n" : "set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7\n";
  draw_areas();
  draw_lines();
  part_.commands += fmt::format("plot {}\n", plots_.empty() ? "-1" : join(plots_));
  return std::move(part_);
}

}  // namespace tercafs
