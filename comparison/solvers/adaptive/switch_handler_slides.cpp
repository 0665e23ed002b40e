#include <algorithm>

#include "comparison/solvers/adaptive/switch_handler.hpp"

namespace tercafs::adaptive {

bool SwitchHandler::follows_a_slide(std::size_t which) const {
  return std::ranges::any_of(
      flow_.slides(), [&](const Slide& slide) { return std::ranges::count(slide.followers, which) > 0; });
}

/// Makes each crossing of a threshold of the state one of its whole surface.
void SwitchHandler::join_ties(std::vector<Crossing>& crossed, double time, const State& state, double step) {
  if (std::ranges::none_of(crossed,
                           [&](const Crossing& each) { return smooth_.switches[each.which].uses.state; }))
    return;
  ties_.probe(time, state, step);
  for (Crossing& crossing : crossed) {
    crossing.is_tangled = ties_.is_tangled(crossing.which) && !ties_.has_one_mixture(time, state);
    std::vector<Sides> surface = ties_.surface_of(crossing.which);
    if (std::ranges::any_of(surface, [&](const Sides& sides) { return cells_.is_sliding(sides.which); }))
      continue;
    if (surface.size() < 2) continue;

    const Sides own = *std::ranges::find(surface, crossing.which, &Sides::which);
    const bool rises = own.high == crossing.to || (own.low != crossing.to && own.low == crossing.from);
    const Sides& first = surface[0];
    crossing.which = first.which;
    crossing.from = rises ? first.low : first.high;
    crossing.to = rises ? first.high : first.low;
    crossing.level = switching_values_[first.which];
    crossing.surface = std::move(surface);
  }
}

void SwitchHandler::begin_slide(const Crossing& crossing, double time, const State& state) {
  const std::size_t j = crossing.which;
  const Switch& own = smooth_.switches[j];
  if (!own.is_in_rates() || !own.uses.state || own.uses.past || !cells_.can_switch(j)) return;

  Slide slide{.members = crossing.surface};
  if (slide.members.empty())
    slide.members = {own.kind == Switch::Kind::sign ? Sides{j, -1, 1}
                                                    : Sides{j, std::min(crossing.from, crossing.to),
                                                            std::max(crossing.from, crossing.to)}};
  const Flow::Reach& reach = flow_.reach_of(j);
  slide.reach = slide.members.size() == 1 ? &reach.rates : nullptr;

  // A switch whose function jumps with this one has a mode for each side, so it must be live.
  std::vector<std::size_t> candidates;
  for (const Sides& member : slide.members)
    for (const std::size_t k : flow_.reach_of(member.which).switches)
      if (std::ranges::count(slide.members, k, &Sides::which) + std::ranges::count(candidates, k) == 0)
        candidates.push_back(k);
  Values held;
  for (const std::size_t k : candidates) held.push_back(std::exchange(flow_.mode(k), kMissing));
  const auto switching_values_on = [&](double Sides::* side) {
    for (const Sides& member : slide.members) flow_.mode(member.which) = member.*side;
    const auto switching_values = flow_.switching_values(time, state);
    return Values(switching_values.begin(), switching_values.end());
  };
  const Values high = switching_values_on(&Sides::high), low = switching_values_on(&Sides::low);
  for (std::size_t c = 0; c < candidates.size(); ++c) {
    const std::size_t k = candidates[c];
    flow_.mode(k) = held[c];
    if (!(std::abs(high[k] - low[k]) <= 1e8 * noise_[k])) slide.followers.push_back(k);
  }
  flow_.slides().push_back(std::move(slide));
}

void SwitchHandler::begin_slides(const std::vector<Crossing>& crossed, double time, const State& state) {
  if (std::ranges::none_of(crossed,
                           [&](const Crossing& each) { return smooth_.switches[each.which].uses.state; }))
    return;
  const auto now = flow_.switching_rates(time, state);
  const Values rates(now.begin(), now.end());
  for (const Crossing& crossing : crossed) {
    const std::size_t j = crossing.which;
    // An event may have carried the state away.
    if (flow_.mode(j) != crossing.to || std::abs(switching_values_[j] - crossing.level) >
                                            1e8 * noise_[j] + 1e-9 * std::abs(rates[j]) * std::abs(time))
      continue;
    if ((crossing.to - crossing.from) * rates[j] < 0) {
      begin_slide(crossing, time, state);
    } else if (rates[j] == 0 && switching_values_[j] == 0 && smooth_.switches[j].kind == Switch::Kind::sign &&
               crossing.from != 0) {
      // It has come to rest exactly on the threshold, where x < 0 and x > 0 are both false.
      flow_.mode(j) = 0;
      cells_.enter(j, flow_.switching_rates(time, state)[j] == 0 ? 0 : crossing.to, 0, 0);
    }
  }
  follow_jumps(time, state);

  if (!flow_.slides().empty() && std::ranges::any_of(crossed, &Crossing::is_tangled))
    trouble = {
        StopReason::invalid,
        "three thresholds meet here and hold the state, so the equations do not say how it goes on",
        "Make the choice gradual, for example with powers or tanh, or use --method euler with a small --dt"};
}

void SwitchHandler::review_slides(double time, const State& state) {
  std::vector<Slide>& slides = flow_.slides();
  while (!slides.empty()) {
    flow_.rates(time, state);
    const auto worst = std::ranges::max_element(slides, {}, [](const Slide& slide) {
      return slide.holds() ? 0 : std::isnan(slide.share) ? kInfinity : 1 + std::abs(slide.share - 0.5);
    });
    if (worst->holds()) return;

    const Slide ended = std::move(*worst);
    slides.erase(worst);
    for (const Sides& member : ended.members)
      flow_.mode(member.which) = ended.drift > 0 ? member.high : member.low;
    const auto switching_values = flow_.switching_values(time, state);
    for (const Sides& member : ended.members) {
      const std::size_t j = member.which;
      cells_.enter(j, flow_.mode(j), switching_values_[j] = switching_values[j], 4 * noise_[j]);
    }
    flow_.add_break(time, 1);
    follow_jumps(time, state);
  }
}

/// A state can spiral into the place where two thresholds meet, with ever more switches. It then slides on
/// both.
void SwitchHandler::check_chatter(const std::vector<Crossing>& crossed, double time, const State& state) {
  if (time - std::exchange(last_switch_, time) > instant(time)) chatter_.clear();
  const std::size_t patience = 20 + 4 * smooth_.switches.size(), before = chatter_.size();
  chatter_.insert(chatter_.end(), crossed.begin(), crossed.end());

  if (chatter_.size() > 8 * patience) {
    trouble = {StopReason::event_cap, "the rates switch back and forth without end",
               "Make the threshold gradual, for example with tanh"};
  } else if (chatter_.size() / patience > before / patience) {
    for (const Crossing& crossing : std::span(chatter_).last(patience / 2))
      begin_slide(crossing, time, state);
    follow_jumps(time, state);
    review_slides(time, state);
  }
}

}  // namespace tercafs::adaptive
