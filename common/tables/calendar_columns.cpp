#include "common/tables/calendar_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/calendar.hpp"
#include "common/tables/dates.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/reshape.hpp"

namespace tercafs {
namespace {

/// The days and plain times of the rows that have both, in order of date.
using DatedTimes = std::vector<std::pair<double, double>>;

DatedTimes dated_times(const std::vector<double>& seconds, const std::vector<double>& times,
                       const std::vector<std::size_t>& rows) {
  DatedTimes pairs;
  for (const std::size_t row : rows)
    if (!std::isnan(seconds[row] + times[row])) pairs.emplace_back(seconds[row] / kSecondsInDay, times[row]);
  std::ranges::sort(pairs);
  return pairs;
}

/// The times never fall, and lie on a line but for the rounding of either column.
bool rise_in_step(const DatedTimes& pairs) {
  if (!std::ranges::is_sorted(pairs, {}, &DatedTimes::value_type::second)) return false;
  if (pairs.empty() || pairs.front().first == pairs.back().first) return true;
  const double days = pairs.back().first - pairs.front().first;
  const double units = pairs.back().second - pairs.front().second;
  if (units == 0) return false;

  const bool whole =
      std::ranges::all_of(pairs, [](const auto& pair) { return pair.second == std::round(pair.second); });
  const double slack = std::max({1.0, days / 50, whole ? days / units : 0.0});
  return std::ranges::all_of(pairs, [&](const auto& pair) {
    return std::abs(pair.first - pairs[0].first - (pair.second - pairs[0].second) * days / units) <= slack;
  });
}

/// The dates in each order that they allow. A fault in them matters only once they are used.
std::vector<std::vector<double>> readings_of_dates(const Table& table, std::size_t dates) {
  std::vector<std::vector<double>> readings;
  for (const auto* order : {"dmy", "mdy", "ymd"}) {
    try {
      auto seconds = date_seconds(table, dates, {.order = order});
      if (readings.empty() || readings[0] != seconds) readings.push_back(std::move(seconds));
    } catch (const InputError&) {
      continue;
    }
  }
  return readings;
}

/// Groups may each count from their own start.
bool follows_dates(const Table& table, std::size_t column, std::size_t dates) {
  const auto readings = readings_of_dates(table, dates);
  const auto in_step = [&](const std::vector<RowGroup>& groups) {
    return std::ranges::any_of(readings, [&](const auto& seconds) {
      return std::ranges::all_of(groups, [&](const RowGroup& group) {
        return rise_in_step(dated_times(seconds, table.columns[column].values, group.rows));
      });
    });
  };
  if (readings.empty() || in_step(group_rows(table, {}))) return true;

  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Table::Column& label = table.columns[i];
    if (i == column || i == dates || (is_calendar_name(label.name) && !label.is_label)) continue;
    const auto groups = group_rows(table, {i});
    if (3 * groups.size() <= table.lines.size() && in_step(groups)) return true;
  }
  return false;
}

bool is_hhmm_name(std::string_view name) {
  const std::string lowered = lower(name);
  return lowered.ends_with("time") || lowered.find("hhmm") != std::string::npos ||
         find_name({"clock", "hour", "heure", "zeit", "uhrzeit"}, name);
}

}  // namespace

bool is_calendar_name(std::string_view name) {
  static const Strings names{"year", "yr",   "yyyy",    "annee", "année", "month", "mois",  "week",  "wk",
                             "day",  "jour", "semaine", "doy",   "yday",  "hour",  "heure", "minute"};
  const auto parts = words(name, " (_[.");
  return !parts.empty() && find_name(names, parts[0]);
}

bool can_stand_for_dates(const Table& table, std::size_t column, std::size_t dates) {
  std::map<std::string, double> time_of_date;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    const double time = table.columns[column].values[row];
    if (std::isnan(time)) continue;
    if (time_of_date.try_emplace(table.cell(dates, row), time).first->second != time) return true;
  }
  return follows_dates(table, column, dates);
}

bool is_padded_clock(std::string_view column_name, std::string_view cell) {
  return cell.size() == 4 && cell[0] == '0' && std::ranges::all_of(cell, is_digit) &&
         is_hhmm_name(column_name);
}

bool may_be_hhmm(const Table::Column& column) {
  const auto fits = [](double value) {
    return std::isnan(value) || (whole_numbers(0, 2400).contains(value) && std::fmod(value, 100) < 60);
  };
  return is_hhmm_name(column.name) && column.fault.empty() && std::ranges::all_of(column.values, fits) &&
         std::ranges::any_of(column.values, [](double value) { return value >= 100; });
}

bool is_marked_hhmm(const Table::Column& column) {
  return lower(column.name).find("hhmm") != std::string::npos ||
         std::ranges::any_of(column.text,
                             [&](const auto& cell) { return is_padded_clock(column.name, cell); });
}

void restore_colons(Table& table, std::optional<std::size_t> dates) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Table::Column& column = table.columns[i];
    if (column.is_label || !may_be_hhmm(column)) continue;
    // Minutes since the start, such as 0, 30 and 120, are mostly small or follow the dates.
    const auto by_day = std::ranges::count_if(column.values, [](double value) { return value >= 600; });
    if (!is_marked_hhmm(column) &&
        (!dates || 2 * by_day <= std::ssize(column.values) || follows_dates(table, i, *dates)))
      continue;

    column.text.clear();
    for (double& value : column.values) {
      column.text.push_back(
          std::isnan(value) ? "" : clock_text(std::floor(value / 100) * 3600 + std::fmod(value, 100) * 60));
      value = kMissing;
    }
  }
}

bool starts_new_series(const Table& table, std::size_t row) {
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (row > 2 && (table.columns[i].is_label || !is_calendar_name(table.columns[i].name)) &&
        table.cell(i, row) != table.cell(i, row - 1) && table.cell(i, row - 1) == table.cell(i, row - 2) &&
        table.cell(i, row - 2) == table.cell(i, row - 3))
      return true;
  return false;
}

std::vector<double> week_seconds(const Table& table, std::size_t year, std::size_t week) {
  std::vector<double> seconds = split_date_seconds(table, year, {}, {});
  for (std::size_t row = 0; row < seconds.size(); ++row) {
    if (std::isnan(table.numbers(week)[row])) seconds[row] = kMissing;
    if (std::isnan(seconds[row])) continue;
    // A week belongs to the year of its Thursday, and day 0 was a Thursday.
    const double new_year = seconds[row] / kSecondsInDay;
    const double thursday = 7 * (std::ceil(new_year / 7) + table.numbers(week)[row] - 1);
    if (date_of(thursday).year != date_of(new_year).year)
      table.fail(row, fmt::format("{} has no ISO week {}; give a column of dates instead",
                                  table.cell(year, row), table.cell(week, row)));
    seconds[row] = (thursday - 3) * kSecondsInDay;
  }
  return seconds;
}

std::vector<double> yearless_seconds(const Table& table, std::size_t month, std::size_t day) {
  // Any leap year will do, since no span may depend on it.
  Table dated{
      .name = table.name, .columns = {table.columns[month], table.columns[day]}, .lines = table.lines};
  Table::Column& years = dated.columns.emplace_back();
  for (std::size_t row = 0; row < table.lines.size(); ++row)
    years.values.push_back(table.cell(month, row).empty() && table.cell(day, row).empty() ? kMissing : 1972);
  years.text.resize(years.values.size());  // so that no message shows it
  std::vector<double> seconds = split_date_seconds(dated, 2, 0, 1);

  const double march = day_number({.year = 1972, .month = 3, .day = 1}).value_or(0) * kSecondsInDay;
  for (std::size_t row = 1; row < seconds.size(); ++row) {
    if (seconds[row] < seconds[row - 1] && !starts_new_series(table, row))
      table.fail(row, "the date goes back here; add a column Year, or sort the rows by date");
    if (!std::isnan(seconds[row]) && (seconds[row] < march) != (seconds[0] < march))
      table.fail(row, "these dates span the end of February, which depends on the year; add a column Year");
  }
  return seconds;
}

}  // namespace tercafs
