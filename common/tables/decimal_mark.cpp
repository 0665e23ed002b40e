#include "common/tables/decimal_mark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/range.hpp"

namespace tercafs {
namespace {

/// Whether the column's whole numbers lead on to its dotted ones as thousands, as 890 does to 1.350, better
/// than as decimals, as 100 does to 60.653. None if the column has no whole number of two or three digits.
std::optional<bool> leads_on_to_thousands(const Cells& cells) {
  double largest_whole = 0;
  std::vector<double> dotted;
  for (const auto cell : cells) {
    const double size = std::abs(parse_number(cell).value_or(0));
    if (may_be_thousands(cell, '.'))
      dotted.push_back(size);
    else
      largest_whole = std::max(largest_whole, size);
  }
  if (largest_whole < 10) return std::nullopt;
  if (largest_whole >= 1000) return false;

  const auto nearest_gap = [&](double factor) {
    double gap = kInfinity;
    for (const double value : dotted) gap = std::min(gap, std::abs(std::log(factor * value / largest_whole)));
    return gap;
  };
  return nearest_gap(1000) < nearest_gap(1);
}

/// For a table in which every dot has three digits after it.
void question_dots(Source& source, const CellGrid& grid, char separator) {
  std::optional<std::string_view> unsure;
  for (const Cells& cells : grid.columns) {
    const auto dotted = std::ranges::find_if(cells, [](auto cell) { return may_be_thousands(cell, '.'); });
    if (dotted == cells.end()) continue;
    const auto thousands = leads_on_to_thousands(cells);
    if (thousands.value_or(false))
      source.fail(*dotted,
                  fmt::format("'{}' is ambiguous: its dot may mark decimals or thousands; give --decimal "
                              "point, or --decimal comma to read it as {}",
                              *dotted, replace_all(*dotted, ".", "")));
    // Those who write 1.350 for 1350 part their columns with semicolons or tabs.
    if (!unsure && (separator == ';' || (separator == '\t' && !thousands.has_value()))) unsure = *dotted;
  }
  if (unsure) source.warn(*unsure, "dots are read as decimal marks; --decimal comma reads them as thousands");
}

}  // namespace

std::optional<double> read_cell(std::string_view cell, char mark) {
  const auto whole = cell.substr(0, cell.find(mark));
  const auto groups = words(trim(whole, "+-"), mark == '.' ? ", '" : ". '");
  std::string plain(whole);
  if (groups.size() > 1) {
    const auto is_group = [](auto group) {
      return group.size() == 3 && std::ranges::all_of(group, is_digit);
    };
    if (groups[0].size() > 3 || groups[0][0] == '0' ||
        !std::all_of(groups.begin() + 1, groups.end(), is_group))
      return std::nullopt;
    std::erase_if(plain, [](char c) { return is_one_of(c, ",. '"); });
  }
  if (whole.size() < cell.size()) plain.append(".").append(cell.substr(whole.size() + 1));
  return parse_number(plain);
}

char detect_mark(Source& source, const CellGrid& grid, char separator) {
  std::optional<std::string_view> doubtful;
  std::size_t for_point = 0;
  std::size_t for_comma = 0;
  for (const Cells& cells : grid.columns) {
    for (const auto cell : cells) {
      if (cell.find_first_of(",.") == std::string_view::npos) continue;
      const bool as_point = read_cell(cell, '.').has_value();
      const bool as_comma = read_cell(cell, ',').has_value();
      if (as_point != as_comma) ++(as_point ? for_point : for_comma);
      if (as_point && as_comma && !doubtful && cell.find(',') != std::string_view::npos) doubtful = cell;
    }
  }
  if (for_point + for_comma > 0) return for_comma > for_point ? ',' : '.';
  if (!doubtful) {
    question_dots(source, grid, separator);
    return '.';
  }

  if (separator != ';')
    source.fail(*doubtful, fmt::format("'{}' is ambiguous: its comma may mark decimals or thousands; give "
                                       "--decimal comma or --decimal point",
                                       *doubtful));
  source.warn(*doubtful,
              "with semicolons between columns, commas are read as decimal marks; --decimal point reads them "
              "as thousands");
  return ',';
}

}  // namespace tercafs
