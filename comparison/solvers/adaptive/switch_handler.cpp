// The handler's modes. Its slides and its events have a file each.
#include "comparison/solvers/adaptive/switch_handler.hpp"

#include <algorithm>
#include <limits>

#include "comparison/solvers/adaptive/zeros.hpp"

namespace tercafs::adaptive {
namespace {

bool same_mode(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

}  // namespace

SwitchHandler::SwitchHandler(const Model& model, const RunOptions& options, const SmoothModel& smooth,
                             Flow& flow, Cells& cells)
    : model_(model),
      options_(options),
      smooth_(smooth),
      flow_(flow),
      cells_(cells),
      ties_(smooth, flow, cells),
      rules_(event_rules(model, smooth.graph, smooth.events)),
      actions_(model, options, smooth.graph, smooth.events) {}

void SwitchHandler::start(double time, State& state) {
  actions_.restart();
  trouble.reset();
  chatter_.clear();
  start_ = last_switch_ = time;

  switching_values_.assign(smooth_.switches.size(), kMissing);
  follow_jumps(time, state);
  if (!model_.events.empty()) round_wraps(time, state);

  // An event comes at the start only if it waits for 0 and finds it, or ends a population that is too small.
  Values before = event_modes();
  for (std::size_t e = 0; e < before.size(); ++e)
    if (e >= model_.events.size() ? before[e] < 0 : rules_[e].is_due_at_start(before[e])) before[e] = 1;
  fire_events(before, {}, time, state);
}

void SwitchHandler::read_switching_values(double time, const State& state) {
  const auto switching_values = flow_.switching_values(time, state);
  switching_values_.assign(switching_values.begin(), switching_values.end());
  noise_.clear();
  for (const double size : flow_.switching_magnitudes(time, state))
    noise_.push_back(std::isfinite(size) ? std::numeric_limits<double>::epsilon() * size : 0);
}

std::vector<SwitchHandler::Crossing> SwitchHandler::crossings() const {
  std::vector<Crossing> crossed;
  for (std::size_t j = 0; j < switching_values_.size(); ++j) {
    if (!(cells_.margin(j, switching_values_[j]) < 0) || !cells_.can_switch(j)) continue;
    const Interval range = cells_.exact_range(j);
    crossed.push_back({.which = j,
                       .from = flow_.mode(j),
                       .to = cells_.mode_for(j, switching_values_[j]),
                       .level = switching_values_[j] > range.high ? range.high : range.low});
  }
  return crossed;
}

/// Time is too coarse to put the state exactly on a threshold, and a population left at -1e-17 could grow.
void SwitchHandler::land_on(const Crossing& crossing, double time, double length, State& state) {
  const std::size_t j = crossing.which;
  const double early =
      (flow_.switching_values(time, state)[j] - crossing.level) / flow_.switching_rates(time, state)[j];
  if (!(std::abs(early) <= 32 * resolution(time, length))) return;
  const auto rates = flow_.rates(time, state);
  for (std::size_t i = 0; i < state.size(); ++i) {
    const double nudge = rates[i] * early;
    state[i] = std::abs(state[i] - nudge) < 1e-8 * std::abs(nudge) ? 0 : state[i] - nudge;
  }
}

double SwitchHandler::pass(const Piece& piece, double time, State& state) {
  read_switching_values(time, state);
  std::vector<Crossing> crossed = crossings();
  drop_resting(crossed, time, state);
  const Values events_before = event_modes();

  const double gap = resolution(std::max(std::abs(time), std::abs(piece.start)), piece.length);
  if (const double rounded = rounded_time(time, gap);
      !crossed.empty() && rounded != time && rounded > piece.start)
    piece.fill(time = rounded, state);
  const auto in_state = std::ranges::find_if(crossed, [&](const Crossing& crossing) {
    return smooth_.switches[crossing.which].uses.state && !smooth_.switches[crossing.which].uses.past;
  });
  if (in_state != crossed.end()) land_on(*in_state, time, piece.length, state);
  if (!model_.events.empty()) join_coincident(crossed, time, state);
  read_switching_values(time, state);

  join_ties(crossed, time, state, piece.length);
  for (const Crossing& crossing : crossed) {
    const std::size_t j = crossing.which;
    cells_.enter(j, crossing.to, switching_values_[j], 4 * noise_[j]);
    for (const auto& [other, low, high] : crossing.surface)
      cells_.enter(other, crossing.to > crossing.from ? high : low, switching_values_[other],
                   4 * noise_[other]);
    const bool is_echo = smooth_.switches[j].kind == Switch::Kind::breakpoint;
    flow_.add_break(
        time,
        1 + (is_echo ? flow_.order_of_break(static_cast<std::size_t>(std::min(crossing.from, crossing.to)))
                     : 0));
  }
  // Nor may rounding the time or the state throw another switching function out of its range.
  for (std::size_t j = 0; j < switching_values_.size(); ++j)
    if (cells_.margin(j, switching_values_[j]) < 0)
      cells_.enter(j, flow_.mode(j), switching_values_[j], noise_[j]);

  follow_jumps(time, state);
  if (!model_.events.empty()) note_arrivals(crossed, time, state);
  fire_events(events_before, crossed, time, state);
  begin_slides(crossed, time, state);
  review_slides(time, state);
  check_chatter(crossed, time, state);
  return time;
}

/// Reads again the mode of each switch whose function an event or another mode has moved since it was read.
void SwitchHandler::follow_jumps(double time, const State& state) {
  const Values before = switching_values_;
  const Values kept(flow_.inputs().begin() + static_cast<std::ptrdiff_t>(smooth_.mode_input(0)),
                    flow_.inputs().end());
  const auto has_jumped = [&](std::size_t j) {
    if (std::isnan(kept[j])) return true;
    const double slack = smooth_.switches[j].kind == Switch::Kind::event ? cells_.slack(j) : 0;
    return switching_values_[j] != before[j] &&
           !(std::abs(switching_values_[j] - before[j]) <= std::max(4 * noise_[j], slack));
  };
  const auto wanted = [&](std::size_t j) {
    if (follows_a_slide(j)) return kMissing;
    if (!has_jumped(j)) return kept[j];
    // As mod(t, 0.1) does when it wraps.
    const bool lands_on_zero =
        smooth_.switches[j].kind == Switch::Kind::event && is_rounded_zero(switching_values_[j], noise_[j]);
    return lands_on_zero ? 0 : cells_.mode_for(j, switching_values_[j]);
  };

  // One round settles each level of nesting.
  for (std::size_t round = 0, changes = 1; changes > 0 && round <= before.size(); ++round) {
    read_switching_values(time, state);
    changes = 0;
    for (std::size_t j = 0; j < before.size(); ++j) {
      const double mode = wanted(j);
      changes += same_mode(std::exchange(flow_.mode(j), mode), mode) ? 0U : 1U;
    }
  }

  for (std::size_t j = 0; j < before.size(); ++j) {
    if (!has_jumped(j) && !follows_a_slide(j)) continue;
    const bool rounded = flow_.mode(j) != cells_.mode_for(j, switching_values_[j]);
    cells_.enter(j, flow_.mode(j), switching_values_[j], rounded ? noise_[j] : 0);
    std::erase_if(flow_.slides(), [&](const Slide& slide) { return slide.members[0].which == j; });
  }
}

void SwitchHandler::tidy(double time, State& state) {
  if (smooth_.switches.empty()) return;
  const auto switching_values = flow_.switching_values(time, state);
  for (std::size_t j = 0; j < switching_values.size(); ++j) {
    // A switching function in a branch not taken may be no number for a while.
    if (std::isnan(switching_values[j]) || (std::isnan(flow_.mode(j)) && !follows_a_slide(j)))
      cells_.enter(j, cells_.mode_for(j, switching_values[j]), switching_values[j], 0);
    cells_.tighten(j, switching_values[j]);
  }
}

/// A stretch of time so short that nothing in it counts as progress.
double SwitchHandler::instant(double time) const {
  return 1e-10 * (time - start_) + 64 * resolution(time, 0);
}

}  // namespace tercafs::adaptive
