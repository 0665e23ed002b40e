#include "comparison/language/table_files.hpp"

#include <fmt/format.h>

#include <cmath>

#include "common/errors.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/table_options.hpp"
#include "common/tables/workbook.hpp"

namespace tercafs {
namespace {

/// XPPAUT's form starts with a lone count, which may have a letter before it and a remark after it.
bool is_xppaut_count(std::string_view line) {
  const auto parts = words(line);
  if (parts.empty() || (parts.size() > 1 && parse_number(parts[1]))) return false;
  const std::string_view count = parts[0].substr(is_one_of(parts[0][0], "isIS") ? 1 : 0);
  return !count.empty() && trim(count, "0123456789").empty() && (count == parts[0] || parts.size() == 1);
}

TablePoints xppaut_points(const std::vector<std::string_view>& lines, const TableRequest& request) {
  const char letter = lower(trim(lines[0]))[0];
  if (letter == 's')
    throw InputError(fmt::format("{}:1: XPPAUT's spline tables are not supported", request.path));

  std::vector<double> numbers;
  for (std::size_t i = 0; i < lines.size(); ++i)
    if (const auto parts = words(lines[i]); !parts.empty())
      numbers.push_back(require_number(parts[0].substr(i == 0 && letter == 'i' ? 1 : 0),
                                       fmt::format("{}:{}", request.path, i + 1)));
  if (numbers.size() < 5 || numbers[0] != static_cast<double>(numbers.size() - 3) || numbers[1] >= numbers[2])
    throw InputError(
        fmt::format("{} needs a count of 2 or more, the first x, a larger last x, and then that "
                    "many values, one to a line; it has a count of {} and {} more numbers",
                    request.path, numbers[0], numbers.size() - 1));

  const bool steps = request.steps || letter == 'i';
  TablePoints points{.y = {numbers.begin() + 3, numbers.end()}, .steps = steps, .extended = !steps};
  for (std::size_t i = 0; i < points.y.size(); ++i)
    points.x.push_back(numbers[1] + (numbers[2] - numbers[1]) * static_cast<double>(i) / (numbers[0] - 1));
  return points;
}

std::size_t named_column(const Table& table, const std::string& name) {
  if (const auto found = table.find(name)) return *found;
  throw InputError(fmt::format("{} has no column {}; it has {}", table.name, shorten(name),
                               shorten(join(table.column_names()), 200)));
}

std::size_t value_column(const Table& table, const TableRequest& request, std::size_t x_column) {
  if (!request.y.empty()) return named_column(table, request.y);
  if (const auto found = table.find(request.name); found && *found != x_column) return *found;
  if (table.columns.size() == 2) return 1 - x_column;
  throw InputError(fmt::format("say which columns of {} to use, with x=NAME y=NAME; it has {}", table.name,
                               shorten(join(table.column_names()), 200)));
}

/// The column of the argument, with any dates in it counted.
std::size_t argument_column(Table& table, const TableRequest& request) {
  std::optional<std::size_t> wanted;
  if (!request.x.empty())
    wanted = named_column(table, request.x);
  else if (table.has_numbers(0) && !is_time_name(table.columns[0].name))
    wanted = 0;
  const auto scale = count_times(table, wanted, request.time);
  if (!scale && !(request.time.unit + request.time.origin).empty())
    throw InputError(fmt::format("{}: unit= and origin= are for dates and clock times", table.name));
  if (!scale) return wanted.value_or(0);

  if (scale->origin && request.time.origin.empty())
    table.warnings.push_back(
        fmt::format("{}: warning: the table {} counts {}; origin=DATE sets the date of time 0", table.name,
                    request.name, scale->describe()));
  std::erase_if(table.columns, [](const Table::Column& column) { return column.is_label; });
  return named_column(table, scale->column);
}

TablePoints column_points(Table table, const TableRequest& request) {
  const std::size_t x_column = argument_column(table, request);
  const auto& x = table.numbers(x_column);
  const auto& y = table.numbers(value_column(table, request, x_column));

  TablePoints points{.steps = request.steps, .warnings = table.warnings};
  std::size_t gaps = 0;
  for (const std::size_t row : table.rows_by_time(x_column)) {
    if (std::isnan(y[row])) {
      ++gaps;
    } else if (points.x.empty() || x[row] > points.x.back()) {
      points.x.push_back(x[row]);
      points.y.push_back(y[row]);
    } else if (y[row] != points.y.back()) {
      table.fail(row, fmt::format("there are two values at {}: {} and {}", x[row], points.y.back(), y[row]));
    }
  }

  if (points.x.size() < 2)
    throw InputError(fmt::format("{} needs at least two rows with values", table.name));
  if (gaps > 0)
    points.warnings.push_back(fmt::format("{}: warning: the table {} passes over {} row{} with no value",
                                          table.name, request.name, gaps, gaps == 1 ? "" : "s"));
  return points;
}

}  // namespace

TablePoints parse_table_points(const std::string& bytes, const TableRequest& request) {
  if (request.x.empty() && request.y.empty() && !is_workbook(bytes)) {
    const std::string text = decode_text(bytes, request.path);
    if (const auto lines = text_lines(text, request.path); is_xppaut_count(lines[0]))
      return xppaut_points(lines, request);
  }
  return column_points(
      parse_table_with(bytes, request.path, {.decimal = request.decimal, .sheet = request.sheet}), request);
}

}  // namespace tercafs
