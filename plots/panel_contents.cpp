// What PanelDrawing puts inside the frame.
#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "plots/ink.hpp"
#include "plots/lettering.hpp"
#include "plots/panel_drawing.hpp"

namespace tercafs {

void PanelDrawing::plot(std::string style, ScriptPart::Rows rows) {
  if (std::ranges::all_of(rows, [](const auto& row) { return std::isnan(row[1]); })) return;
  plots_.push_back("'-' " + std::move(style));
  part_.data.push_back(std::move(rows));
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

}  // namespace tercafs
