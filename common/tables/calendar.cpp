#include "common/tables/calendar.hpp"

#include <fmt/format.h>

#include <chrono>
#include <cmath>

namespace tercafs {

std::optional<double> day_number(Date date) {
  if (date.year < 1 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31)
    return std::nullopt;
  const auto civil = std::chrono::year(date.year) / date.month / date.day;
  if (!civil.ok()) return std::nullopt;
  return static_cast<double>(std::chrono::sys_days(civil).time_since_epoch().count());
}

Date date_of(double day) {
  const std::chrono::year_month_day civil{
      std::chrono::sys_days(std::chrono::days(static_cast<int>(std::floor(day))))};
  return {.year = static_cast<int>(civil.year()),
          .month = static_cast<int>(static_cast<unsigned>(civil.month())),
          .day = static_cast<int>(static_cast<unsigned>(civil.day()))};
}

std::string iso_date(double day) {
  const double seconds = std::round(day * kSecondsInDay * 1000) / 1000;
  const double whole_days = std::floor(seconds / kSecondsInDay);
  const double since_midnight = seconds - whole_days * kSecondsInDay;
  const Date date = date_of(whole_days);
  return fmt::format("{:04}-{:02}-{:02}{}", date.year, date.month, date.day,
                     since_midnight == 0 ? "" : " " + clock_text(since_midnight));
}

std::string clock_text(double seconds) {
  const auto thousandths = std::llround(seconds * 1000);
  const auto whole = thousandths / 1000;
  return fmt::format("{:02}:{:02}:{:02}{}", whole / 3600, whole / 60 % 60, whole % 60,
                     thousandths % 1000 == 0 ? "" : fmt::format(".{:03}", thousandths % 1000));
}

}  // namespace tercafs
