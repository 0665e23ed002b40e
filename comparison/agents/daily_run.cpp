#include "comparison/agents/daily_run.hpp"

#include <fmt/format.h>

namespace tercafs {

DailyRun::DailyRun(const AgentSettings& settings, RandomStream random)
    : settings_(settings), world_(settings, random) {
  count(kMissing);
}

bool DailyRun::live_a_day() {
  const double pairs = static_cast<double>(world_.sheep.size()) * static_cast<double>(world_.wolves.size());
  double meals = 0;
  if (pairs > 0) {  // with one species gone, nothing depends on where the other is
    world_.move();
    meals = static_cast<double>(world_.hunt().size());
  }
  eaten_ += meals;
  exposure_ += pairs / kDays;

  const bool ends_year = ++day_ == kDays;
  const bool has_room = settings_.reproduction == 1 ? world_.reproduce(1.0 / kDays, meals)
                                                    : !ends_year || world_.reproduce(1, eaten_);
  if (!has_room) stop_at_cap();
  if (!has_room || !ends_year) return false;

  ++year_;
  run_.eaten += eaten_;
  run_.exposure += exposure_;
  count(exposure_ > 0 ? eaten_ / exposure_ : kMissing);
  day_ = 0;
  eaten_ = exposure_ = 0;
  return true;
}

void DailyRun::count(double b) {
  run_.t.push_back(year_);
  run_.sheep.push_back(static_cast<double>(world_.sheep.size()));
  run_.wolves.push_back(static_cast<double>(world_.wolves.size()));
  run_.b.push_back(b);
}

void DailyRun::stop_at_cap() {
  run_.stop = {StopReason::animal_cap, year_ + 1.0,
               fmt::format("stopped in year {}: the animals would pass the cap of {:.0f}{}. Raise "
                           "--max-animals, or run fewer years.",
                           year_ + 1, settings_.max_animals,
                           world_.wolves.empty() ? ", since no wolves hold the sheep back" : "")};
}

}  // namespace tercafs
