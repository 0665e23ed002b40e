#include <algorithm>
#include <limits>

#include "comparison/solvers/adaptive/switch_handler.hpp"
#include "comparison/solvers/adaptive/zeros.hpp"

namespace tercafs::adaptive {

SwitchHandler::Values SwitchHandler::event_modes() const {
  Values modes;
  for (const std::size_t j : smooth_.switch_of_event) modes.push_back(flow_.mode(j));
  return modes;
}

/// At a start of 0.3, mod(t, 0.1) has already wrapped, whatever rounding says.
void SwitchHandler::round_wraps(double time, const State& state) {
  for (std::size_t j = 0; j < switching_values_.size(); ++j) {
    const Switch& own = smooth_.switches[j];
    const double next = flow_.mode(j) + 1;
    if (own.kind == Switch::Kind::floor && own.uses.time &&
        is_rounded_zero(next - switching_values_[j], noise_[j]))
      cells_.enter(j, next, switching_values_[j], noise_[j]);
  }
  follow_jumps(time, state);
}

/// Whether the equations leave an event's condition where it is, for all that the tolerance can tell.
bool SwitchHandler::is_at_rest(std::size_t which, double time, const State& state) {
  const Switch& own = smooth_.switches[which];
  if (own.kind != Switch::Kind::event || !own.uses.state || own.uses.past) return false;
  const double rate = std::abs(flow_.switching_rates(time, state)[which]);
  const double size = flow_.switching_rate_magnitudes(time, state)[which];
  return std::isfinite(size) && rate <= resting_share(options_.tolerance) * size;
}

/// Takes back each crossing that the errors of the steps have made. If the condition goes on, its event comes
/// as it leaves the slack that it gets here.
void SwitchHandler::drop_resting(std::vector<Crossing>& crossed, double time, const State& state) {
  std::erase_if(crossed, [&](const Crossing& crossing) {
    const std::size_t j = crossing.which;
    const double band =
        resting_share(options_.tolerance) * noise_[j] / std::numeric_limits<double>::epsilon();
    // Within a long step, the interpolant of a resting state can stray further than its ends do.
    const bool strays = band > 0 && cells_.slack(j) > band / 2 &&
                        std::abs(switching_values_[j]) < 1000 * band &&
                        smooth_.switches[j].kind == Switch::Kind::event && !smooth_.switches[j].uses.past &&
                        switching_values_[j] * flow_.switching_rates(time, state)[j] < 0;
    if (!strays && !(std::abs(switching_values_[j]) < band / 2 && is_at_rest(j, time, state))) return false;
    cells_.enter(j, crossing.from, switching_values_[j], band);
    return true;
  });
}

/// Adds the switches in time that only rounding puts later, so that it cannot decide the order of events.
void SwitchHandler::join_coincident(std::vector<Crossing>& crossed, double time, const State& state) {
  read_switching_values(time + 8 * resolution(time, 0), state);
  for (Crossing& crossing : crossings()) {
    const Switch& own = smooth_.switches[crossing.which];
    if (!own.uses.state && !own.uses.past && own.kind != Switch::Kind::breakpoint &&
        std::ranges::count(crossed, crossing.which, &Crossing::which) == 0)
      crossed.push_back(std::move(crossing));
  }
}

/// Puts at 0 each condition that is about to reach it, or that touches it here and turns back.
void SwitchHandler::note_arrivals(const std::vector<Crossing>& crossed, double time, const State& state) {
  const auto has_crossed = [&](std::optional<std::size_t> which) {
    return which && std::ranges::count(crossed, *which, &Crossing::which) > 0;
  };
  const auto now = flow_.switching_rates(time, state);
  const Values rates(now.begin(), now.end());
  for (std::size_t e = 0; e < model_.events.size(); ++e) {
    const std::size_t j = smooth_.switch_of_event[e];
    // A state that is pushed back as it crosses may go on to slide.
    if (smooth_.switches[j].uses.state && has_crossed(j)) continue;
    // Beside a pole the slope is as steep, but the value is not small.
    const bool is_near = std::isfinite(rates[j]) &&
                         std::abs(switching_values_[j]) <=
                             std::min(256 * resolution(time, 0) * std::abs(rates[j]), 1e9 * noise_[j]);
    const bool arrives = has_crossed(smooth_.turn_of_event[e])
                             ? is_near || is_rounded_zero(switching_values_[j], noise_[j])
                             : is_near && flow_.mode(j) * rates[j] < 0;
    if (arrives && !is_at_rest(j, time, state)) cells_.enter(j, 0, switching_values_[j], 4 * noise_[j]);
  }
}

void SwitchHandler::fire_events(Values before, const std::vector<Crossing>& crossed, double time,
                                State& state) {
  const auto assign = [&](std::size_t input, double value) { flow_.assign(input, value, state); };
  actions_.begin_chain();
  for (bool first_round = true; !trouble; first_round = false) {
    std::vector<std::size_t> due;
    for (std::size_t e = 0; e < before.size(); ++e) {
      const std::size_t j = smooth_.switch_of_event[e];
      if (rules_[e].is_due(before[e], flow_.mode(j),
                           first_round && std::ranges::count(crossed, j, &Crossing::which) > 0))
        due.push_back(e);
    }
    if (due.empty()) return;

    before = event_modes();
    for (const std::size_t e : due) {
      trouble = actions_.fire(e, flow_.model_inputs(time, state), {.gap = instant(time)}, assign);
      if (trouble) return;
      flow_.add_break(time, 0);
    }
    follow_jumps(time, state);

    for (const std::size_t e : due) {
      const std::size_t j = smooth_.switch_of_event[e];
      if (rules_[e].pins && is_rounded_zero(switching_values_[j], noise_[j]))
        cells_.enter(j, before[e] = rules_[e].waiting_side(), switching_values_[j], noise_[j]);
    }
  }
}

}  // namespace tercafs::adaptive
