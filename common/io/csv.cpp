#include "common/io/csv.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace tercafs {

Csv::Csv(const Strings& header) {
  for (const auto& name : header) text(name);
  end_row();
}

Csv& Csv::text(std::string_view cell) {
  const auto content = trim(cell, " \t\r\n");
  const bool formula = !content.empty() && is_one_of(content[0], "=+-@");
  const bool quoted = cell.find_first_of(",;\"\n\r\t") != std::string_view::npos;
  if (quoted) text_ += '"';
  if (formula) text_ += '\'';
  if (quoted)
    text_.append(replace_all(cell, "\"", "\"\"")) += '"';
  else
    text_ += cell;
  text_ += ',';
  return *this;
}

Csv& Csv::number(double cell) {
  std::array<char, 32> digits{};
  if (std::isfinite(cell))
    text_.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), cell + 0.0));
  text_ += ',';
  return *this;
}

Csv& Csv::numbers(std::span<const double> cells) {
  for (const double cell : cells) number(cell);
  return *this;
}

void Csv::end_row() { text_.back() = '\n'; }

std::vector<std::string_view> split_cells(std::string_view line, char separator) {
  const std::string_view padding = separator == '\t' ? " " : " \t";
  const std::string_view ends = separator == ' ' ? " \t" : std::string_view(&separator, 1);
  std::vector<std::string_view> cells;
  for (line = trim_right(line, padding);;) {
    line.remove_prefix(std::min(line.size(), line.find_first_not_of(padding)));
    std::size_t closing = 0;
    while (closing < line.size() && line[closing] == '"')
      closing = std::min(line.find('"', closing + 1), line.size()) + 1;
    const auto end = line.find_first_of(ends, closing);
    auto cell = trim(line.substr(0, end));
    if (cell.size() >= 2 && is_one_of(cell[0], "\"'") && cell.back() == cell[0])
      cell = trim(cell.substr(1, cell.size() - 2));
    cells.push_back(cell);
    if (end == std::string_view::npos) return cells;
    line.remove_prefix(end + 1);
  }
}

}  // namespace tercafs
