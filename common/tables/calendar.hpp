#pragma once

#include <optional>
#include <string>

// The Gregorian calendar, as a count of days from 1 January 1970.
namespace tercafs {

constexpr double kSecondsInDay = 86400;
constexpr double kDaysInYear = 365.25;

struct Date {
  int year = 1970, month = 1, day = 1;
};

/// None if there is no such date.
std::optional<double> day_number(Date date);
Date date_of(double day);
/// 2024-02-29, with the time of day unless it is midnight.
std::string iso_date(double day);
/// 26:15:00, with any thousandths of a second.
std::string clock_text(double seconds);

}  // namespace tercafs
