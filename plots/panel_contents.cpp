// What PanelDrawing puts inside the frame.
#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "plots/callouts.hpp"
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
  const Scale shade({.log = is_logarithmic(heat)}, {&heat.values}, height_, 40, false);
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
      plot("using 1:2:3:4 with vectors nohead lc rgb '#999999' lw 0.6 dt (2,5)",
           {{from, 0, 0, 1}, {to, 0, 0, 1}});
    else
      part_.commands +=
          fmt::format("set object rect from {},0 to {},1 fc rgb '{}' fs solid noborder behind\n", from, to,
                      ink_colour(span.ink, kSpanStrength));
    // A period too narrow for its name gets the initial, which the figure's caption explains.
    const double room = (to - from) * width_;
    label(text_width(span.label) < room ? span.label : first_characters(span.label, room > 7 ? 1 : 0),
          left_ + (from + to) / 2 * width_, top_ - 10, "center tc rgb '#444444'");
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
  }
}

void PanelDrawing::draw_callouts() {
  if (!pen_ && panel_.labels.empty()) return;
  std::vector<NamedCurve> curves;
  Strings names;
  const auto add = [&](const std::string& name, const std::vector<Point>& points, bool joined) {
    names.push_back(name);
    NamedCurve& curve = curves.emplace_back(NamedCurve{.label_width = 1.05 * text_width(name)});
    for (const Point& point : points) {
      curve.points.push_back({point[0] * width_, (1 - point[1]) * height_});
      if (!joined) curve.points.push_back({kMissing, kMissing});
    }
  };
  for (const Line& line : panel_.lines)
    add(pen_ ? line.label : "", place_line(line, x_, y_),
        pen_ || line.stroke < Stroke::markers || line.stroke > Stroke::dots);
  for (const PointLabel& point : panel_.labels) add(point.text, {Point{x_(point.x), y_(point.y)}}, false);

  const auto callouts = place_callouts(curves, width_, height_);
  for (std::size_t i = 0; i < callouts.size(); ++i) {
    const std::optional<Callout>& callout = callouts[i];
    if (!callout) continue;
    const std::string on_curve = at(left_ + callout->leader_from[0], top_ + callout->leader_from[1]);
    part_.commands += fmt::format("set arrow from {} to {} nohead lc rgb '#777777' lw 0.6\n", on_curve,
                                  at(left_ + callout->leader_to[0], top_ + callout->leader_to[1]));
    part_.commands += fmt::format("set label '' at {} point pt 7 ps 0.4 lc rgb 'black'\n", on_curve);
    label(names[i], left_ + callout->centre[0], top_ + callout->centre[1], "center");
  }
}

}  // namespace tercafs
