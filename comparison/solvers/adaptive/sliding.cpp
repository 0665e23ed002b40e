#include "comparison/solvers/adaptive/sliding.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace tercafs::adaptive {
namespace {

/// Up to this many slides, every combination of sides is evaluated. More are taken to act independently, as
/// the thresholds of separate patches do.
constexpr std::size_t kMostInteracting = 4;

double product_of_shares(std::span<const Slide> slides, std::span<const std::size_t> which,
                         std::size_t except) {
  double product = 1;
  for (const std::size_t j : which) product *= j == except ? 1 : slides[j].share;
  return product;
}

}  // namespace

void FilippovRates::find_effects(std::size_t slides, const Corner& corner) {
  const bool interacting = slides <= kMostInteracting;
  effects_.resize(interacting ? std::size_t{1} << slides : slides + 1);
  for (std::size_t index = 0; index < effects_.size(); ++index) {
    Effect& effect = effects_[index];
    effect.high.clear();
    for (std::size_t j = 0; j < slides; ++j)
      if (interacting ? (index >> j & 1U) != 0 : index == j + 1) effect.high.push_back(j);

    const auto values = corner(effect.high);
    effect.values.assign(values.begin(), values.end());
    for (std::size_t part = 0; part < (interacting ? index : std::min<std::size_t>(index, 1)); ++part)
      if ((part & index) == part)
        for (std::size_t i = 0; i < values.size(); ++i) effect.values[i] -= effects_[part].values[i];
  }
}

void FilippovRates::mix(std::span<const Slide> slides) {
  mixture_.assign(effects_[0].values.size(), 0);
  for (const Effect& effect : effects_) {
    const double weight = product_of_shares(slides, effect.high, slides.size());
    for (std::size_t i = 0; i < mixture_.size(); ++i) mixture_[i] += weight * effect.values[i];
  }
}

/// One step of Newton's method.
void FilippovRates::improve_shares(std::span<Slide> slides, std::size_t variables) {
  entries_.clear();
  correction_.clear();
  for (std::size_t row = 0; row < slides.size(); ++row) {
    const std::size_t switching_value = variables + slides[row].members[0].which;
    double own = 0, largest = 0;
    for (const Effect& effect : effects_) {
      for (const std::size_t column : effect.high) {
        const double slope = effect.values[switching_value] * product_of_shares(slides, effect.high, column);
        if (slope != 0) entries_.push_back({row, column, slope});
        own += column == row ? slope : 0;
        largest = std::max(largest, std::abs(slope));
      }
    }
    // This keeps the matrix regular where two thresholds coincide, or one has lost its effect.
    entries_.push_back({row, row, -1e-13 * largest - 1e-150});
    correction_.push_back(mixture_[switching_value]);
    slides[row].drift = mixture_[switching_value] + own * (0.5 - slides[row].share);
    slides[row].repels = own > 1e-9 * largest;
  }

  matrix_.factor(slides.size(), entries_);
  matrix_.solve(correction_);
  for (std::size_t j = 0; j < slides.size(); ++j) slides[j].share -= correction_[j];
}

/// Whether no two slides change the same rate, and none moves the switching function of another.
bool FilippovRates::are_apart(std::span<const Slide> slides, std::size_t variables) {
  owners_.clear();
  for (std::size_t j = 0; j < slides.size(); ++j) {
    const std::vector<std::size_t>* const reach = slides[j].reach;
    if (reach == nullptr || !std::ranges::binary_search(*reach, variables + slides[j].members[0].which))
      return false;
    owners_.resize(std::max(owners_.size(), reach->back() + 1), slides.size());
    for (const std::size_t i : *reach)
      if (std::exchange(owners_[i], j) != slides.size()) return false;
  }
  return true;
}

/// Two evaluations then serve any number of slides.
void FilippovRates::blend_apart(std::span<Slide> slides, std::size_t variables, const Corner& corner) {
  find_effects(0, corner);
  mixture_ = effects_[0].values;
  owners_.resize(slides.size());
  std::iota(owners_.begin(), owners_.end(), 0);
  const auto high = corner(owners_);

  for (Slide& slide : slides) {
    const std::size_t switching_value = variables + slide.members[0].which;
    const double rise = mixture_[switching_value], fall = -high[switching_value];
    slide.share = rise / (rise + fall + 1e-150);
    slide.drift = (rise - fall) / 2;
    slide.repels = rise + fall < 0;
    for (const std::size_t i : *slide.reach) mixture_[i] += slide.share * (high[i] - mixture_[i]);
  }
}

void FilippovRates::blend_together(std::span<Slide> slides, std::size_t variables, const Corner& corner) {
  find_effects(slides.size(), corner);
  for (Slide& slide : slides) slide.share = 0.5;
  mix(slides);
  for (int round = 0; round < 12; ++round) {
    improve_shares(slides, variables);
    mix(slides);
    if (std::ranges::all_of(correction_, [](double change) { return std::abs(change) < 1e-9; })) break;
  }
}

std::span<const double> FilippovRates::blend(std::span<Slide> slides, std::size_t variables,
                                             const Corner& corner) {
  are_apart(slides, variables) ? blend_apart(slides, variables, corner)
                               : blend_together(slides, variables, corner);

  // What is held on a threshold stays exactly there.
  for (std::size_t i = 0; i < variables; ++i)
    if (std::abs(mixture_[i]) < 8 * std::numeric_limits<double>::epsilon() * std::abs(effects_[0].values[i]))
      mixture_[i] = 0;
  return mixture_;
}

}  // namespace tercafs::adaptive
