#include "comparison/report/lone_points.hpp"

#include <algorithm>
#include <iterator>

namespace tercafs {
namespace {

Line lone_points_of(const Line& line) {
  const auto is_drawn = [&](std::size_t i) { return i < line.y.size() && line.y[i] > 0; };
  Line lone{.ink = line.ink, .stroke = Stroke::small_markers};
  for (std::size_t i = 0; i < line.y.size(); ++i) {
    if (!is_drawn(i) || (i > 0 && is_drawn(i - 1)) || is_drawn(i + 1)) continue;
    lone.x.push_back(line.x[i]);
    lone.y.push_back(line.y[i]);
  }
  return lone;
}

}  // namespace

void mark_lone_points(Figure& figure) {
  for (Panel& panel : figure.panels) {
    if (!panel.y.log) continue;
    std::vector<Line> marks;
    for (const Line& line : panel.lines)
      if (Line lone = lone_points_of(line); !lone.x.empty()) marks.push_back(std::move(lone));
    std::ranges::move(marks, std::back_inserter(panel.lines));
  }
}

}  // namespace tercafs
