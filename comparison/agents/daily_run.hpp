#pragma once

#include "comparison/agents/agents.hpp"

namespace tercafs {

/// A run of the agents that goes on a day at a time.
class DailyRun {
 public:
  static constexpr int kDays = 365;

  DailyRun(const AgentSettings& settings, RandomStream random);

  /// Whether it has reached its end or stopped.
  [[nodiscard]] bool done() const { return run_.stop || year_ >= settings_.years; }
  /// Unless it is done. True if the day completed a year, which the record then has.
  bool live_a_day();

  /// In years.
  [[nodiscard]] double time() const { return year_ + static_cast<double>(day_) / kDays; }
  [[nodiscard]] const AgentSettings& settings() const { return settings_; }
  [[nodiscard]] const World& world() const { return world_; }
  [[nodiscard]] const AgentRun& record() const { return run_; }

 private:
  void count(double b);
  void stop_at_cap();

  AgentSettings settings_;
  World world_;
  AgentRun run_;
  int year_ = 0, day_ = 0;
  double eaten_ = 0, exposure_ = 0;  ///< so far this year
};

}  // namespace tercafs
