#include "plots/figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tercafs {

void fade_minor_lines(Panel& panel) {
  auto& lines = panel.lines;
  if (lines.size() <= kInks) return;
  const auto height = [](const Line& line) {
    double sum = 0;
    for (const double y : line.y) sum += std::isnan(y) ? 0 : y;
    return sum;
  };
  std::ranges::stable_sort(lines, std::greater{}, height);
  constexpr std::size_t kKept = 5;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    lines[i].ink = i < kKept ? static_cast<int>(i) : kGrey;
    if (i < kKept) continue;
    lines[i].stroke = Stroke::thin;
    lines[i].label = i == kKept ? fmt::format("{} others", lines.size() - kKept) : "";
  }
  std::rotate(lines.begin(), lines.begin() + kKept, lines.end());  // the grey ones go underneath
}

}  // namespace tercafs
