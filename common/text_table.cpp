#include "common/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {

bool TextTable::is_numeric(std::size_t column) const {
  std::ptrdiff_t lead = 0;
  for (const Strings& row : rows)
    if (column < row.size() && !row[column].empty()) lead += parse_number(trim(row[column], "%")) ? 1 : -1;
  return lead > 0;
}

std::string TextTable::plain(std::size_t most_rows) const {
  std::vector<Strings> shown(rows.begin(),
                             rows.begin() + static_cast<std::ptrdiff_t>(std::min(rows.size(), most_rows)));
  if (!header.empty()) shown.insert(shown.begin(), header);
  Strings lines(shown.size());
  for (std::size_t column = 0;; ++column) {
    std::size_t width = 0;
    for (const Strings& row : shown)
      if (column < row.size()) width = std::max(width, character_count(row[column]) + 2);
    if (width == 0) break;
    const bool to_right = is_numeric(column);
    for (std::size_t i = 0; i < shown.size(); ++i) {
      const std::string cell = column < shown[i].size() ? shown[i][column] : "";
      const std::string padding(width - 2 - character_count(cell), ' ');
      lines[i].append("  ").append(to_right ? padding + cell : cell + padding);
    }
  }
  std::string text = heading.empty() ? "" : heading + "\n";
  for (const auto& line : lines) text.append(trim_right(line)).append("\n");
  if (rows.size() > most_rows) text += fmt::format("  and {} more\n", rows.size() - most_rows);
  return text;
}

}  // namespace tercafs
