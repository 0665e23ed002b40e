#pragma once

#include <optional>
#include <string>

#include "common/tables/table.hpp"

namespace tercafs {

/// What the user says about a table's dates. Each is empty if not given.
struct TimeOptions {
  std::string order{};   ///< dmy, mdy or ymd
  std::string unit{};    ///< seconds, minutes, hours, days, weeks, months or years
  std::string origin{};  ///< the date or clock time that is 0
  /// How the user gives `order`, for the message that asks for it.
  std::string order_option = "--dates ";
};

/// How dates or clock times became numbers.
struct TimeScale {
  std::string column{};  ///< now holds the numbers
  std::string unit{};
  double days_in_unit = 1;
  std::optional<double> origin{};        ///< the day number of time 0; none for clock times
  std::string zero{};                    ///< time 0, in words
  std::optional<double> zero_seconds{};  ///< time 0 since 1970, or since 0:00; none if the dates have no year
  bool in_whole_months = false;          ///< each month counts the same, whatever its length

  /// Such as "days from 2024-02-27".
  [[nodiscard]] std::string describe() const { return unit + " from " + zero; }
  /// The time of a date or clock time, whose day and month come in any `order` given. Throws an InputError
  /// that starts with `place`.
  [[nodiscard]] double time_of(const std::string& text, const std::string& order,
                               std::string_view place) const;
};

/// Turns the table's dates, timestamps, clock times, or Year, Month and Day into one column of numbers.
/// `wanted` is the time's column, if the user named it. Returns none, and changes nothing, if the times are
/// plain numbers or cannot be found. Throws an InputError for a date that is impossible or in doubt.
std::optional<TimeScale> count_times(Table& table, std::optional<std::size_t> wanted,
                                     const TimeOptions& options);

}  // namespace tercafs
