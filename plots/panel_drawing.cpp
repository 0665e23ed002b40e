#include "plots/panel_drawing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "plots/ink.hpp"
#include "plots/lettering.hpp"

namespace tercafs {
namespace {

constexpr double kKeyRow = 18;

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

/// They stand above the frame, where no curve runs.
double PanelDrawing::room_for_span_names() const {
  return std::ranges::any_of(panel_.spans, [](const Span& span) { return !span.label.empty(); }) ? kKeyRow
                                                                                                 : 0;
}

double PanelDrawing::room_above() const {
  return (panel_.title.empty() ? 10 : 30) +
         (key_.empty() ? 0 : kKeyRow * static_cast<double>(key_.back().row + 1)) + room_for_span_names();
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

void PanelDrawing::draw_frame(double cell_left) {
  part_.commands += fmt::format(
      "set lmargin at screen {}\nset rmargin at screen {}\nset tmargin at screen {}\nset bmargin at screen "
      "{}\n",
      left_ / page_width_, (left_ + width_) / page_width_, 1 - top_ / page_height_,
      1 - (top_ + height_) / page_height_);
  part_.commands += fmt::format("set xtics {}\nset ytics {}\n", tick_list(x_), tick_list(y_));

  label(fitted(panel_.title, (width_ + 20) / 1.1), left_, top_ - room_above() + 16,
        "left font 'DejaVu Sans:Bold'");
  label(fitted(panel_.x.label, width_), left_ + width_ / 2, top_ + height_ + 41, "center");
  label(fitted(panel_.y.label, height_ + 60), cell_left + 16, top_ + height_ / 2, "center rotate by 90");
}

void PanelDrawing::draw_key() {
  for (const KeyEntry& entry : key_) {
    const double x = left_ + entry.x;
    const double y =
        top_ - 14 - room_for_span_names() - kKeyRow * static_cast<double>(key_.back().row - entry.row);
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
  draw_callouts();
  part_.commands += fmt::format("plot {}\n", plots_.empty() ? "-1" : join(plots_));
  return std::move(part_);
}

}  // namespace tercafs
