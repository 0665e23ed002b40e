#include "plots/date_ticks.hpp"

#include <algorithm>
#include <cmath>

#include "common/tables/calendar.hpp"

namespace tercafs {
namespace {

using DateTicks = std::vector<std::pair<double, std::string>>;

DateTicks ticks_by_days(double first, double last, double step) {
  DateTicks ticks;
  const double start = step < 1 ? std::ceil(first / step - 1e-6) * step : std::ceil(first - 1e-6);
  for (int i = 0; start + i * step <= last + 1e-6; ++i) {
    const std::string text = iso_date(start + i * step);
    ticks.emplace_back(start + i * step, text.size() > 10 ? text.substr(11, 5) : text);
  }
  // Hours alone would not say which day it is.
  if (!ticks.empty() && std::ranges::all_of(ticks, [](const auto& tick) { return tick.second.size() == 5; }))
    ticks[0].second = iso_date(ticks[0].first).substr(5, 11);
  return ticks;
}

DateTicks ticks_by_months(double first, double last, int step) {
  DateTicks ticks;
  for (int month = 12 * date_of(first).year / step * step;; month += step) {
    const auto day = day_number({.year = month / 12, .month = month % 12 + 1});
    if (!day || *day > last + 1e-6) return ticks;
    if (*day >= first - 1e-6) ticks.emplace_back(*day, iso_date(*day).substr(0, step < 12 ? 7 : 4));
  }
}

}  // namespace

DateTicks date_ticks(double first, double last, double most) {
  if (!(first > -6e5 && last < 2.9e6 && last - first >= 2.0 / 1440)) return {};
  const double least_step = (last - first) / most;
  for (const double minutes : {1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720})
    if (minutes / 1440 >= least_step) return ticks_by_days(first, last, minutes / 1440);
  for (const double days : {1, 2, 3, 7, 14, 21})
    if (days >= least_step) return ticks_by_days(first, last, days);
  for (const int months : {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200})
    if (months * kDaysInYear / 12 >= least_step) return ticks_by_months(first, last, months);
  return {};
}

}  // namespace tercafs
