#include "common/tables/dates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/calendar.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/table_layout.hpp"

namespace tercafs {
namespace {

using Moments = std::vector<std::optional<Moment>>;

/// Also takes 20240227 or 202402 in a column whose name allows it.
std::optional<Moment> moment_at(const Table& table, std::size_t column, std::size_t row) {
  const Table::Column& cells = table.columns[column];
  if (std::isnan(cells.values[row])) return parse_moment(table.cell(column, row));
  const std::string name = lower(cells.name);
  const bool says_month = name.find("month") != std::string::npos || name.ends_with("yymm") ||
                          find_name({"ym", "yearmon", "mois", "period"}, name);
  if (says_month && whole_numbers(150001, 220012).contains(cells.values[row])) {
    const auto packed = static_cast<int>(cells.values[row]);
    if (packed % 100 >= 1 && packed % 100 <= 12)
      return Moment{.form = Moment::Form::settled, .fields = {packed / 100, packed % 100, 1}};
  }

  const bool says_date = name.find("dat") != std::string::npos || name.find("ymmdd") != std::string::npos;
  if (!says_date || !whole_numbers(15000101, 22001231).contains(cells.values[row])) return std::nullopt;
  const auto digits = static_cast<int>(cells.values[row]);
  return Moment{.form = Moment::Form::settled, .fields = {digits / 10000, digits / 100 % 100, digits % 100}};
}

Moments moments_of(const Table& table, std::size_t column, bool clocks) {
  Moments moments;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    const auto& moment = moments.emplace_back(moment_at(table, column, row));
    if (moment ? (moment->form == Moment::Form::clock) != clocks : !is_missing_cell(table.cell(column, row)))
      table.fail(row, fmt::format("'{}' in column {} is not a {}", shorten(table.cell(column, row)),
                                  shorten(table.columns[column].name), clocks ? "clock time" : "date"));
  }
  return moments;
}

Date date_in_order(const Moment& moment, std::string_view order) {
  if (moment.form == Moment::Form::settled) order = "ymd";
  return {.year = moment.fields.at(order.find('y')),
          .month = moment.fields.at(order.find('m')),
          .day = moment.fields.at(order.find('d'))};
}

/// Years of two digits below this are in the 2000s: 50, unless the series runs through 1950 or 2050.
int century_pivot(const Moments& moments, std::string_view order) {
  std::set<int> years;
  for (const auto& moment : moments)
    if (moment && moment->short_year) years.insert(date_in_order(*moment, order).year);
  const auto later = years.lower_bound(50);
  if (later == years.begin() || later == years.end()) return 50;
  return *later - *std::prev(later) < *years.begin() + 100 - *years.rbegin() ? 0 : 50;
}

/// The dates in one order of day, month and year, up to the first that is impossible in it.
std::vector<double> seconds_in_order(const Moments& moments, std::string_view order) {
  const int pivot = century_pivot(moments, order);
  std::vector<double> seconds;
  for (const auto& moment : moments) {
    if (!moment) {
      seconds.push_back(kMissing);
      continue;
    }
    Date date = date_in_order(*moment, order);
    if (moment->short_year) date.year += date.year < pivot ? 2000 : 1900;
    const auto day = day_number(date);
    if (!day) break;
    seconds.push_back(*day * kSecondsInDay + moment->seconds);
  }
  return seconds;
}

/// A year of two digits may also come first, if the last field changes more often than the first.
Strings possible_orders(const Moments& moments) {
  std::set<int> firsts;
  std::set<int> lasts;
  for (const auto& moment : moments) {
    if (!moment || moment->form != Moment::Form::unsettled || !moment->short_year) continue;
    firsts.insert(moment->fields[0]);
    lasts.insert(moment->fields[2]);
  }
  if (lasts.size() > firsts.size() || (!firsts.empty() && *firsts.rbegin() > 31))
    return {"dmy", "mdy", "ymd"};
  return {"dmy", "mdy"};
}

/// 2001-02, 2002-03 and so on are winters, not months.
bool are_seasons(const Moments& moments) {
  std::set<int> years;
  for (const auto& moment : moments) {
    if (!moment) continue;
    if (moment->form != Moment::Form::settled || moment->fields[2] != 1 ||
        moment->fields[1] != (moment->fields[0] + 1) % 100)
      return false;
    years.insert(moment->fields[0]);
  }
  return years.size() > 1;
}

int date_field(const Table& table, std::size_t column, std::size_t row) {
  const double value = table.columns[column].values[row];
  return whole_numbers(1, 9999).contains(value) ? static_cast<int>(value) : 0;
}

}  // namespace

ColumnKind kind_of_column(const Table& table, std::size_t column) {
  std::size_t seen = 0;
  std::size_t dates = 0;
  std::size_t clocks = 0;
  for (std::size_t row = 0; row < table.lines.size() && seen < 20; ++row) {
    if (is_missing_cell(table.cell(column, row))) continue;
    ++seen;
    if (const auto moment = moment_at(table, column, row))
      ++(moment->form == Moment::Form::clock ? clocks : dates);
  }
  if (2 * (dates + clocks) <= seen) return ColumnKind::other;
  return dates >= clocks ? ColumnKind::dates : ColumnKind::clocks;
}

std::vector<double> date_seconds(const Table& table, std::size_t column, const TimeOptions& options) {
  if (!options.order.empty() && !find_name({"dmy", "mdy", "ymd"}, options.order))
    throw InputError(
        fmt::format("the order of a date must be dmy, mdy or ymd, not '{}'", shorten(options.order)));
  const Moments moments = moments_of(table, column, false);
  if (are_seasons(moments))
    table.fail(0, fmt::format("'{}' looks like a season that spans two years; write one year for each",
                              table.cell(column, 0)));

  const auto same = [](double a, double b) { return a == b || std::isnan(a); };
  std::vector<double> best;
  std::string best_order;
  for (const auto& order : options.order.empty() ? possible_orders(moments) : Strings{lower(options.order)}) {
    auto seconds = seconds_in_order(moments, order);
    if (seconds.size() > best.size()) {
      best = std::move(seconds);
      best_order = order;
    } else if (seconds.size() == moments.size() && !std::ranges::equal(best, seconds, same)) {
      const auto row =
          static_cast<std::size_t>(std::ranges::mismatch(best, seconds, same).in1 - best.begin());
      table.fail(row, fmt::format("'{0}' is ambiguous: give {1}{2} for {3}, or {1}{4} for {5}",
                                  table.cell(column, row), options.order_option, best_order,
                                  iso_date(best[row] / kSecondsInDay), order,
                                  iso_date(seconds[row] / kSecondsInDay)));
    }
  }

  if (const std::size_t row = best.size(); row < moments.size())
    table.fail(row, fmt::format("there is no such date as '{}'{}", table.cell(column, row),
                                moments[row]->form == Moment::Form::settled ? ""
                                : options.order.empty() ? " in the order of the dates above it"
                                                        : " in the order " + options.order));
  return best;
}

std::vector<double> readings_of_date(const Moment& date, const std::string& order) {
  std::set<double> readings;
  for (const char* each : {"dmy", "mdy"})
    if (order.empty() || lower(order) == each || date.form == Moment::Form::settled)
      for (const double seconds : seconds_in_order({date}, each)) readings.insert(seconds);
  return {readings.begin(), readings.end()};
}

std::vector<double> clock_seconds(const Table& table, std::size_t column) {
  std::vector<double> seconds;
  for (const auto& moment : moments_of(table, column, true))
    seconds.push_back(moment ? moment->seconds : kMissing);
  return seconds;
}

std::vector<double> split_date_seconds(const Table& table, std::size_t year, std::optional<std::size_t> month,
                                       std::optional<std::size_t> day) {
  std::vector<double> seconds;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    Strings written;
    for (const auto column : {std::optional(year), month, day})
      if (column) written.push_back(table.cell(*column, row));
    if (std::ranges::all_of(written, is_missing_cell)) {
      seconds.push_back(kMissing);
      continue;
    }

    Date date{.year = date_field(table, year, row)};
    const int day_written = day ? date_field(table, *day, row) : 1;
    if (month) {
      date.month = month_named(written[1]).value_or(date_field(table, *month, row));
      date.day = day_written;
    }
    auto number = day_number(date);
    if (number && !month) *number += day_written - 1;
    if (!number || date_of(*number).year != date.year)
      table.fail(row, fmt::format("there is no such date as '{}'", shorten(join(written, " "))));
    seconds.push_back(*number * kSecondsInDay);
  }
  return seconds;
}

}  // namespace tercafs
