#include "comparison/report/array_panels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tercafs {

std::vector<ColumnArray> long_arrays(const Strings& names) {
  std::vector<ColumnArray> arrays;
  for (std::size_t column = 0; column < names.size(); ++column) {
    const std::string_view stem = trim_right(names[column], "0123456789");
    const auto index = parse_number(std::string_view(names[column]).substr(stem.size()));
    if (!index) continue;
    const auto continued = std::ranges::find_if(arrays, [&](const ColumnArray& array) {
      return array.stem == stem && array.first_index + static_cast<double>(array.columns.size()) == *index;
    });
    if (continued != arrays.end())
      continued->columns.push_back(column);
    else
      arrays.push_back({.stem = std::string(stem), .first_index = *index, .columns = {column}});
  }
  std::erase_if(arrays, [](const ColumnArray& array) { return array.columns.size() <= kInks; });
  return arrays;
}

Panel array_panel(const ColumnArray& array, const MethodRun& each) {
  constexpr std::size_t kMostAcross = 200, kMostUp = 100;
  const std::size_t members = array.columns.size();
  const std::size_t rows = each.run.rows();
  const std::size_t across = std::min(rows, kMostAcross);
  const std::size_t up = std::min(members, kMostUp);

  // Each cell is the mean of what it covers, so that a narrow front is not lost between cells.
  Heat heat{.label = array.stem, .columns = across, .values = std::vector<double>(across * up)};
  std::vector<double> counts(heat.values.size());
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t member = 0; member < members; ++member) {
      const std::size_t cell = member * up / members * across + row * across / rows;
      heat.values[cell] += each.run.row(row)[array.columns[member]];
      ++counts[cell];
    }
  }
  for (std::size_t cell = 0; cell < counts.size(); ++cell) heat.values[cell] /= counts[cell];

  const double last_index = array.first_index + static_cast<double>(members - 1);
  return {.title = fmt::format("{0}{1} to {0}{2}", array.stem, array.first_index, last_index),
          .x = {.label = "time", .low = each.options.times[0], .high = each.options.times[rows - 1]},
          .y = {.label = "index", .low = array.first_index - 0.5, .high = last_index + 0.5},
          .heat = std::move(heat)};
}

}  // namespace tercafs
