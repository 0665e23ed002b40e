#include "comparison/solvers/adaptive/ties.hpp"

#include <algorithm>
#include <numeric>

#include "common/numerics/random.hpp"

namespace tercafs::adaptive {
namespace {

using Samples = std::vector<std::vector<double>>;  ///< by quantity, and then by sample

/// How many of the quantities vary independently, by Gram and Schmidt's method.
std::size_t independent_count(Samples samples) {
  const auto dot = [](const auto& a, const auto& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
  };
  Samples basis;
  for (std::vector<double>& own : samples) {
    const double size = dot(own, own), first = own[0];
    for (double& value : own) value -= first;
    for (const auto& other : basis) {
      const double share = dot(own, other) / dot(other, other);
      for (std::size_t k = 0; k < own.size(); ++k) own[k] -= share * other[k];
    }
    if (!(dot(own, own) <= 1e-18 * size)) basis.push_back(std::move(own));
  }
  return basis.size();
}

}  // namespace

Ties::Ties(const SmoothModel& smooth, Flow& flow, const Cells& cells)
    : smooth_(smooth), flow_(flow), cells_(cells) {
  for (std::size_t j = 0; j < smooth.switches.size(); ++j) {
    const Switch& own = smooth.switches[j];
    if (!own.is_in_rates() || !own.uses.state || own.uses.past) continue;
    readings_.push_back({.which = j, .variables = inputs_of(smooth.graph, {&own.function, 1})});
    std::erase_if(readings_.back().variables,
                  [&](std::size_t input) { return input >= smooth.rates.size(); });
  }
}

void Ties::probe(double time, const State& state, double step) {
  if (readings_.size() < 2) return;
  const auto rates = flow_.rates(time, state);
  State reach(state.size()), moved(state.size());
  for (std::size_t i = 0; i < state.size(); ++i)
    reach[i] =
        1e-8 * (smooth_.logarithmic[i] ? 1 : std::max(std::abs(state[i]), 1e-4 * step * std::abs(rates[i])));

  // Thresholds that move apart are not one surface, so the time is scattered too, by as much as the state.
  double delay = 1e-4 * step;
  for (std::size_t i = 0; i < state.size(); ++i)
    if (reach[i] > 0) delay = std::min(delay, reach[i] / std::abs(rates[i]));

  std::vector<double> held;
  for (const Reading& reading : readings_) held.push_back(std::exchange(flow_.mode(reading.which), kMissing));
  RandomStream random(1, 0);
  for (std::size_t k = 0; k < kProbes; ++k) {
    for (std::size_t i = 0; i < state.size(); ++i)
      moved[i] = state[i] + reach[i] * (2 * random.uniform() - 1);
    const auto switching_values = flow_.switching_values(time + delay * (2 * random.uniform() - 1), moved);
    for (Reading& reading : readings_) {
      const double value = switching_values[reading.which], mode = cells_.mode_for(reading.which, value);
      if (k == 0) reading.first_mode = mode;
      reading.differs[k] = std::abs(mode - reading.first_mode) > 0;
      if (reading.differs[k]) reading.other_mode = mode;
      reading.range = k == 0
                          ? Interval{value, value}
                          : Interval{std::min(reading.range.low, value), std::max(reading.range.high, value)};
    }
  }

  // A switching function that jumps here, as mod does, is not itself on its threshold.
  const auto sizes = flow_.switching_magnitudes(time, moved);
  for (std::size_t r = 0; r < readings_.size(); ++r) {
    Reading& reading = readings_[r];
    double size = sizes[reading.which];
    for (const std::size_t i : reading.variables) size += smooth_.logarithmic[i] ? 0 : 1e8 * reach[i];
    if (reading.range.high - reading.range.low > 1e-5 * size) reading.differs.reset();
    flow_.mode(reading.which) = held[r];
  }
}

const Ties::Reading* Ties::find(std::size_t which) const {
  const auto found = std::ranges::lower_bound(readings_, which, {}, &Reading::which);
  return found != readings_.end() && found->which == which && found->differs.any() ? &*found : nullptr;
}

std::vector<Sides> Ties::surface_of(std::size_t which) const {
  const Reading* const own = find(which);
  std::vector<Sides> members;
  for (const Reading& other : readings_)
    if (own != nullptr && other.differs == own->differs &&
        smooth_.switches[other.which].uses.time == smooth_.switches[which].uses.time)
      members.push_back({other.which, other.first_mode, other.other_mode});

  // A switching function such as a - max(a, b) is 0 on all of one side.
  std::ranges::stable_partition(members, [&](const Sides& sides) {
    return smooth_.switches[sides.which].kind != Switch::Kind::sign || sides.low * sides.high < 0;
  });
  if (!members.empty() && members[0].low > members[0].high)
    for (Sides& sides : members) std::swap(sides.low, sides.high);
  return members;
}

bool Ties::is_tangled(std::size_t which) const {
  const auto meet = [&](const Reading& a, const Reading& b) {
    return b.differs.any() && a.differs != b.differs && smooth_.switches[b.which].jumps &&
           std::ranges::find_first_of(a.variables, b.variables) != a.variables.end();
  };
  const Reading* const own = find(which);
  if (own == nullptr) return false;
  for (const Reading& second : readings_)
    if (meet(*own, second))
      for (const Reading& third : readings_)
        if (meet(*own, third) && meet(second, third)) return true;
  return false;
}

bool Ties::has_one_mixture(double time, const State& state) {
  std::vector<const Reading*> tied;
  std::vector<double> held;
  for (const Reading& reading : readings_) {
    if (reading.differs.none()) continue;
    tied.push_back(&reading);
    held.push_back(flow_.mode(reading.which));
  }
  auto slides = std::exchange(flow_.slides(), {});

  // Each surface takes its side by itself, as in a blend.
  Samples rates(state.size()), switching_rates(tied.size());
  RandomStream random(1, 0);
  for (std::size_t k = 0; k < kProbes; ++k) {
    std::map<unsigned long long, bool> takes_first;
    for (const Reading* each : tied) {
      const bool first =
          takes_first.try_emplace(each->differs.to_ullong(), random.uniform() < 0.5).first->second;
      flow_.mode(each->which) = first ? each->first_mode : each->other_mode;
    }
    const auto of_state = flow_.rates(time, state);
    for (std::size_t i = 0; i < rates.size(); ++i) rates[i].push_back(of_state[i]);
    const auto of_switches = flow_.switching_rates(time, state);
    for (std::size_t r = 0; r < tied.size(); ++r) switching_rates[r].push_back(of_switches[tied[r]->which]);
  }
  flow_.slides() = std::move(slides);
  for (std::size_t r = 0; r < tied.size(); ++r) flow_.mode(tied[r]->which) = held[r];

  // The switching functions' rates follow from the variables', so they fix them if they vary in as many ways.
  const std::size_t ways = independent_count(std::move(rates));
  return ways < kProbes / 2 && ways == independent_count(std::move(switching_rates));
}

}  // namespace tercafs::adaptive
