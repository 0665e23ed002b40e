#include "common/tables/time_column.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/calendar.hpp"
#include "common/tables/calendar_columns.hpp"
#include "common/tables/dates.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/reshape.hpp"

namespace tercafs {
namespace {

using Place = std::optional<std::size_t>;

/// The columns that together give the time.
struct TimeParts {
  Place date{}, year{}, month{}, week{}, day{}, hour{}, minute{}, clock{};

  [[nodiscard]] bool is_dated() const { return date || year; }
  [[nodiscard]] bool lacks_year() const { return month && !year; }
  [[nodiscard]] std::vector<std::size_t> columns() const {
    std::vector<std::size_t> all;
    for (const Place place : {date, year, month, week, day, hour, minute, clock})
      if (place) all.push_back(*place);
    return all;
  }
};

Place column_called(const Table& table, const Strings& names) {
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (find_name(names, table.columns[i].name)) return i;
  return std::nullopt;
}

/// The only column of its kind, or else the only one of them that is named for the purpose.
Place column_of_kind(const Table& table, ColumnKind kind) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (kind_of_column(table, i) == kind) found.push_back(i);
  if (found.size() > 1)
    std::erase_if(found, [&](std::size_t i) {
      return !is_time_name(table.columns[i].name) && lower(table.columns[i].name) != "date";
    });
  return found.size() == 1 ? Place(found[0]) : std::nullopt;
}

std::size_t level_count(const Table& table, std::size_t column) {
  return levels_of(table, column).names.size();
}

bool names_clock(const std::string& name) {
  return is_time_name(name) || lower(name).ends_with("time") ||
         find_name({"clock", "hhmm", "heure", "zeit", "uhrzeit"}, name);
}

TimeParts parts_around(const Table& table, std::size_t wanted) {
  const ColumnKind kind = kind_of_column(table, wanted);
  if (kind == ColumnKind::clocks) return {.clock = wanted};
  return kind == ColumnKind::dates ? TimeParts{.date = wanted} : TimeParts{};
}

/// Whether there is such a column, free to use, whose numbers are all whole and in this range.
bool counts_within(const Table& table, Place column, double low, double high) {
  return column && table.has_numbers(*column) &&
         std::ranges::all_of(table.columns[*column].values, [&](double value) {
           return std::isnan(value) || whole_numbers(low, high).contains(value);
         });
}

/// With no year, the day still joins a month above it, or an hour or clock time below it.
void join_undated_parts(const Table& table, TimeParts& parts, Place month, Place day) {
  const bool has_months = month && !table.columns[*month].is_label &&
                          (counts_within(table, month, 1, 12) || month_named(table.cell(*month, 0)));
  if (has_months && counts_within(table, day, 1, 31)) parts.month = month;
  const Place hour = column_called(table, {"hour", "heure"});
  const bool has_hours = hour && table.has_numbers(*hour) && largest_size(table.columns[*hour].values) < 24;
  if (parts.month || parts.clock || (has_hours && counts_within(table, day, 0, 1e6))) parts.day = day;
}

TimeParts find_time_parts(Table& table) {
  if (!table.has_header && parts_around(table, 0).columns().empty()) return {};
  const Place year = column_called(table, {"year", "yr", "yyyy", "annee", "année"});
  const Place month = column_called(table, {"month", "mon", "mo", "mois"});
  const Place day = column_called(table, {"day", "dy", "dd", "jour"});
  const Place day_of_year = column_called(table, {"doy", "yday", "day of year", "day_of_year", "julian day"});
  const Place week = column_called(table, {"week", "wk", "semaine"});

  TimeParts parts{.date = column_of_kind(table, ColumnKind::dates)};
  if (parts.date || day || day_of_year) restore_colons(table, parts.date);
  parts.clock = column_of_kind(table, ColumnKind::clocks);
  if (!parts.date && year && (month || day_of_year)) {
    const bool by_month = month && (day || !day_of_year);
    parts = {.year = year,
             .month = by_month ? month : Place(),
             .day = by_month ? day : day_of_year,
             .clock = parts.clock};
  }
  if (!parts.is_dated() && !day && counts_within(table, year, 1000, 9999) &&
      counts_within(table, week, 1, 53))
    parts = {.year = year, .week = week};
  // Beside dates or days, a clock time under another name may be anything, such as the effort spent.
  if (parts.clock && (parts.is_dated() || day) && table.has_header &&
      !names_clock(table.columns[*parts.clock].name))
    parts.clock.reset();
  if (!parts.is_dated()) join_undated_parts(table, parts, month, day);
  if ((parts.date || parts.day) && !parts.clock) parts.hour = column_called(table, {"hour", "hr", "heure"});
  if (parts.hour) parts.minute = column_called(table, {"minute"});
  // Beside a date, hours past 24 are the time since the start.
  if (parts.hour && largest_size(table.columns[*parts.hour].values) > 24) return {};

  // A column of plain times is the one to use, unless it repeats a part of the dates or strays from them.
  const auto used = parts.columns();
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const bool repeats_date =
        parts.date && (i == month || i == year || (i == day && month)) &&
        (i == day || level_count(table, i) < level_count(table, *parts.date) || (year && month));
    if (is_time_name(table.columns[i].name) && table.has_numbers(i) && !repeats_date &&
        std::ranges::count(used, i) == 0 && level_count(table, i) > 1 &&
        (!parts.date || can_stand_for_dates(table, i, *parts.date)))
      return {};
  }
  return parts;
}

/// Clock times that start again cannot be told from a second day.
void check_midnight(const Table& table, const std::vector<double>& seconds) {
  if (largest_size(seconds) >= kSecondsInDay) return;
  for (std::size_t row = 1; row < seconds.size(); ++row) {
    if (!(seconds[row - 1] - seconds[row] > kSecondsInDay / 2)) continue;
    for (std::size_t i = 0; i < table.columns.size(); ++i)  // a label that changes here starts a new series
      if (row > 2 && table.cell(i, row) != table.cell(i, row - 1) &&
          table.cell(i, row - 1) == table.cell(i, 0) && table.cell(i, row - 2) == table.cell(i, 0))
        return;
    table.fail(row,
               "the clock goes back here; if midnight has passed, add a column of dates or count on past "
               "24:00, and if not, sort the rows by time");
  }
}

std::vector<double> seconds_of(const Table& table, const TimeParts& parts, const TimeOptions& options) {
  std::vector<double> seconds(table.lines.size());
  const auto add = [&](const std::vector<double>& values, double factor) {
    for (std::size_t row = 0; row < seconds.size(); ++row) seconds[row] += factor * values[row];
  };
  if (parts.date) add(date_seconds(table, *parts.date, options), 1);
  if (parts.year && parts.week)
    add(week_seconds(table, *parts.year, *parts.week), 1);
  else if (parts.year)
    add(split_date_seconds(table, *parts.year, parts.month, parts.day), 1);
  else if (parts.month && parts.day)
    add(yearless_seconds(table, *parts.month, *parts.day), 1);
  else if (parts.day)
    add(table.numbers(*parts.day), kSecondsInDay);
  if (parts.hour) add(table.numbers(*parts.hour), 3600);
  if (parts.minute) add(table.numbers(*parts.minute), 60);
  if (parts.clock) add(clock_seconds(table, *parts.clock), 1);
  if (parts.clock && parts.columns().size() == 1) check_midnight(table, seconds);
  return seconds;
}

/// A timestamp is whole in itself, and a clock past 24 hours beside dates is the time since the start.
void drop_repeated_parts(const Table& table, TimeParts& parts, const TimeOptions& options) {
  if (parts.clock && parts.columns().size() > 1 &&
      largest_size(clock_seconds(table, *parts.clock)) > kSecondsInDay)
    parts = {.clock = parts.clock};
  if (!parts.date || parts.columns().size() == 1) return;
  const auto has_time_of_day = [](double seconds) { return std::abs(std::fmod(seconds, kSecondsInDay)) > 0; };
  if (std::ranges::any_of(date_seconds(table, *parts.date, options), has_time_of_day))
    parts = {.date = parts.date};
}

double seconds_in_unit(const std::string& unit) {
  static const Strings names{"seconds", "minutes", "hours", "days", "weeks", "months", "years"};
  constexpr double kYear = kDaysInYear * kSecondsInDay;
  constexpr std::array<double, 7> kLengths{1, 60, 3600, kSecondsInDay, 7 * kSecondsInDay, kYear / 12, kYear};
  if (const auto found = find_name(names, unit)) return kLengths[*found];
  throw InputError(fmt::format("the unit of time must be one of {}, not '{}'", join(names), shorten(unit)));
}

double origin_seconds(const std::string& text, bool dated) {
  const auto moment = parse_moment(text);
  if (moment && !dated && moment->form == Moment::Form::clock) return moment->seconds;
  if (moment && dated && moment->form == Moment::Form::settled && !moment->short_year)
    if (const auto day = day_number({moment->fields[0], moment->fields[1], moment->fields[2]}))
      return *day * kSecondsInDay + moment->seconds;
  throw InputError(fmt::format("the origin of time must be like {}, not '{}'", dated ? "2024-02-27" : "9:30",
                               shorten(text)));
}

/// Whole months, and any days more or less as a share of a mean month.
double months_since(double origin, double seconds) {
  const Date first = date_of(origin / kSecondsInDay);
  const Date date = date_of(seconds / kSecondsInDay);
  const auto into_month = [](double time, Date of) {
    return time - day_number({of.year, of.month, 1}).value_or(0) * kSecondsInDay;
  };
  return 12 * (date.year - first.year) + date.month - first.month +
         (into_month(seconds, date) - into_month(origin, first)) / seconds_in_unit("months");
}

/// Monthly and yearly samples count in whole months, although months differ in length.
std::optional<std::vector<double>> whole_months(std::vector<double> seconds, double origin) {
  const Date first = date_of(origin / kSecondsInDay);
  for (double& time : seconds) {
    if (std::isnan(time)) continue;
    const Date date = date_of(time / kSecondsInDay);
    if (date.day != first.day || std::fmod(time - origin, kSecondsInDay) != 0) return std::nullopt;
    time = months_since(origin, time);
  }
  return seconds;
}

}  // namespace

double TimeScale::time_of(const std::string& text, const std::string& order, std::string_view place) const {
  const auto refusal = [&](std::string_view why) {
    return InputError(fmt::format("{} {}: {}", place, shorten(text), why));
  };
  if (!zero_seconds) throw refusal("the table's dates have no year, so give a number of " + describe());
  const auto moment = parse_moment(text);
  if (!moment || moment->short_year || (moment->form == Moment::Form::clock) == origin.has_value())
    throw refusal(fmt::format("give {}, or a number of {}",
                              origin ? "a date like 2024-02-27" : "a clock time like 36:00", describe()));

  const auto readings = origin ? readings_of_date(*moment, order) : std::vector{moment->seconds};
  if (readings.empty()) throw refusal("there is no such date");
  if (readings.size() > 1)
    throw refusal(fmt::format("the date is ambiguous; write {} or {}", iso_date(readings[0] / kSecondsInDay),
                              iso_date(readings[1] / kSecondsInDay)));
  if (in_whole_months) return months_since(*zero_seconds, readings[0]) / (unit == "years" ? 12 : 1);
  return (readings[0] - *zero_seconds) / seconds_in_unit(unit);
}

std::optional<TimeScale> count_times(Table& table, std::optional<std::size_t> wanted,
                                     const TimeOptions& options) {
  if (table.columns.empty()) return std::nullopt;
  TimeParts parts = wanted ? parts_around(table, *wanted) : find_time_parts(table);
  if (parts.columns().empty()) return std::nullopt;
  drop_repeated_parts(table, parts, options);
  std::vector<double> times = seconds_of(table, parts, options);

  if (parts.lacks_year() && !options.origin.empty())
    throw InputError(fmt::format("{}: an origin of time needs a column Year", table.name));
  const bool dated = parts.is_dated() || parts.lacks_year();
  double origin = dated ? kInfinity : 0;
  for (const double time : times)
    if (dated && time < origin) origin = time;
  if (!options.origin.empty()) origin = origin_seconds(options.origin, dated);
  if (dated && !(std::abs(origin) < 1e12 && largest_size(times) < 1e12))
    throw InputError(fmt::format("{}: no row has a whole date and time", table.name));

  TimeScale scale{.unit = !options.unit.empty() ? lower(options.unit)
                          : dated               ? "days"
                                                : "hours",
                  .origin = dated ? std::optional(origin / kSecondsInDay) : std::nullopt,
                  .zero = dated ? iso_date(origin / kSecondsInDay) : clock_text(origin),
                  .zero_seconds = origin};
  if (parts.lacks_year()) {
    const Date first = date_of(origin / kSecondsInDay);
    scale.origin.reset();
    scale.zero_seconds.reset();
    scale.zero = fmt::format("day {} of month {}{}", first.day, first.month, scale.zero.substr(10));
  }
  const double unit = seconds_in_unit(scale.unit);
  scale.days_in_unit = unit / kSecondsInDay;
  const auto months = dated && scale.days_in_unit > 30 ? whole_months(times, origin) : std::nullopt;
  scale.in_whole_months = months.has_value();
  for (std::size_t row = 0; row < times.size(); ++row)
    times[row] = months ? (*months)[row] / (scale.unit == "years" ? 12 : 1) : (times[row] - origin) / unit;

  // Several parts stay as labels, beside a new column that joins them.
  const auto columns = parts.columns();
  Strings names;
  for (const std::size_t column : columns) {
    names.push_back(table.columns[column].name);
    table.columns[column].is_label = true;
  }
  scale.column = join(names, "+");
  (columns.size() == 1 ? table.columns[columns[0]] : table.columns.emplace_back()) = {scale.column, times};
  return scale;
}

}  // namespace tercafs
