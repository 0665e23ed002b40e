#pragma once

#include <cstdint>

#include "common/deck/deck.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Lotka-Volterra in which all births come at one step of each cycle. Between pulses x' = -m x - b x y and
/// y' = -c y, with a hunt as the unit of time. A pulse adds a x herbivores and d x y carnivores.
struct BirthPulse {
  double x = 0, y = 0;  ///< the herbivores and the carnivores at the start
  double a = 0, b = 0, c = 0, d = 0, m = 0;
  std::size_t k5 = 0, i1 = 0;  ///< the step of the pulse, and the steps of a cycle
  /// What a would be if every female bred and every egg hatched.
  double a_at_best = 0;
};

/// The rates that the deck's starting animals have when spread evenly over the zones. Nothing is fitted, and
/// the deck is not run.
BirthPulse birth_pulse_of(const Deck& deck);

/// One population at each step of a deck's run. All three end where the counts grow past any bound.
struct PulseSeries {
  std::vector<double> curve{};        ///< the equations' solution
  std::vector<double> low{}, high{};  ///< 90% of the stochastic runs lie between
};
struct PulseRun {
  PulseSeries herbivores{}, carnivores{};
};

constexpr std::size_t kPulseRuns = 200;
/// In a stochastic run each animal dies or survives a step by chance, and the births are Poisson. The draws
/// are for whole populations, so their size costs nothing.
PulseRun run_birth_pulse(const BirthPulse& pulse, std::size_t steps, std::uint64_t seed);

/// The model as a file for `tercafs model`.
std::string birth_pulse_file(const BirthPulse& pulse, std::size_t cycles);

/// The pulse model beside the totals of the deck's run. Its opening is the finding.
Report birth_pulse_report(const BirthPulse& pulse, const std::vector<double>& herbivores,
                          const std::vector<double>& carnivores, bool by_cycle, std::uint64_t seed);

}  // namespace tercafs
