#include "phases/pp2_adults/derived_inputs.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "phases/pp2_adults/encounters.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kTerms = 10'000;  // as many values as the PP2 of 1970 tabulated
constexpr std::size_t kMostSums = 64;   // a deck may have thousands of pairs

/// The integrand S: the relative speed of two animals whose headings differ by i * pi / kTerms.
std::vector<double> integrand(const std::vector<double>& cosines, double v1, double v2) {
  const double fast = std::max(v1, v2);
  const double ratio = fast > 0 ? std::min(v1, v2) / fast : 0;
  std::vector<double> s(cosines.size());
  for (std::size_t i = 0; i < s.size(); ++i)
    s[i] = fast * std::sqrt(std::max(1 + ratio * ratio - 2 * ratio * cosines[i], 0.0));
  return s;
}

double trapezoid_mean(const std::vector<double>& s) {
  return (std::accumulate(s.begin(), s.end(), 0.0) - (s.front() + s.back()) / 2) / kTerms;
}

void print_integrals(const Common& common) {
  const Hunt& hunt = common.adults.hunt;
  std::vector<double> cosines(kTerms + 1);
  for (std::size_t i = 0; i <= kTerms; ++i)
    cosines[i] = std::cos(static_cast<double>(i) * std::numbers::pi / kTerms);

  for (std::size_t pair = 0; pair < std::min(hunt.swept.size(), kMostSums); ++pair) {
    const Group& hunter = hunt.hunters[pair / hunt.prey.size()];
    const Group& prey = hunt.prey[pair % hunt.prey.size()];
    const std::vector<double> s = integrand(cosines, hunter.speed, prey.speed);

    // The paper prints ten values of S without defining it. These are the first pair's.
    if (pair == 0) {
      std::array<double, 10> tenths{};
      for (std::size_t i = 0; i < tenths.size(); ++i) tenths[i] = s[(i + 1) * kTerms / 10];
      common.print({.routine = "PP2", .label = "S: INTEGRAND, 18..180 DEG", .values = tenths});
      common.print(
          {.routine = "TETA",
           .label = "THE INTEGRAL VREL AS A SUM OF 10,000 TERMS, THEN IN THE CLOSED FORM THAT THE RUN USES"});
    }
    common.print("TETA", "ON " + common.deck.classes[prey.population].name + ", SUM; CLOSED FORM",
                 hunter.population, {trapezoid_mean(s), relative_speed(hunter.speed, prey.speed)});
  }
}

}  // namespace

void print_derived_inputs(Common& common) {
  const Deck& deck = common.deck;
  auto& values = common.work.by_class;
  for (std::size_t c = 0; c < values.size(); ++c) values[c] = deck.speed(c);
  common.print_classes("PP2", "SPEED", values);
  for (std::size_t c = 0; c < values.size(); ++c) values[c] = deck.mortality(c);
  common.print_classes("PP2", "MORTALITY", values);

  print_integrals(common);

  const Hunt& hunt = common.adults.hunt;
  for (std::size_t h = 0; h < hunt.hunters.size(); ++h) {
    std::ranges::fill(values, 0);
    for (std::size_t p = 0; p < hunt.prey.size(); ++p)
      values[hunt.prey[p].population] = hunt.swept[h * hunt.prey.size() + p];
    common.print({.routine = "TETA",
                  .label = "(D1+D2)*VREL, EACH PREY",
                  .values = values,
                  .population = h,
                  .by_class = true});
  }
}

}  // namespace tercafs
