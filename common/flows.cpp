#include "common/flows.hpp"

#include <algorithm>
#include <tuple>

namespace tercafs {
namespace {

auto order_of(const Flow& flow) {
  return std::tuple(flow.step, flow.species, flow.stage, flow.cause, flow.by);
}

}  // namespace

bool FlowLedger::can_hold(const Deck& deck) {
  // Adults have flows at every step, and a brood from K3 to K5. Eggs are raided zone by zone, and summed at
  // the end.
  const auto steps =
      static_cast<double>(deck.i1 + (deck.k4 - deck.k3) * deck.zones.size() + deck.k5 - deck.k4 + 2);
  return static_cast<double>(deck.cycles) * steps *
             static_cast<double>(deck.species.size() * (deck.carnivores + 3)) <=
         5e7;
}

FlowLedger::FlowLedger(const Deck& deck)
    : carnivores_(deck.carnivores),
      latest_(deck.species.size() * kLifeStageNames.size() * (kCauseNames.size() + carnivores_)) {}

void FlowLedger::add(const Flow& flow) {
  if (flow.count == 0) return;
  const std::size_t kind =
      flow.cause == Cause::eaten ? kCauseNames.size() + flow.by : static_cast<std::size_t>(flow.cause);
  const std::size_t stage = flow.species * kLifeStageNames.size() + static_cast<std::size_t>(flow.stage);
  std::size_t& latest = latest_[stage * (kCauseNames.size() + carnivores_) + kind];
  if (latest > 0 && flows_[latest - 1].step == flow.step) {
    flows_[latest - 1].count += flow.count;
  } else {
    flows_.push_back(flow);
    latest = flows_.size();
  }
}

std::vector<Flow> FlowLedger::close(const Tape& tape) {
  // The phases each pass over the whole cycle, so a run that stops has flows beyond the end of its tape.
  std::erase_if(flows_, [&](const Flow& flow) {
    const Stage stage =
        std::array{Stage::adult, Stage::egg_open, Stage::young}[static_cast<std::size_t>(flow.stage)];
    return flow.step == 0 || flow.step >= tape.steps() || std::isnan(tape.at(flow.step, 0, stage, 0));
  });
  std::ranges::stable_sort(flows_, {}, order_of);
  std::size_t kept = 0;
  for (const Flow& flow : flows_) {
    if (kept > 0 && order_of(flows_[kept - 1]) == order_of(flow))
      flows_[kept - 1].count += flow.count;
    else
      flows_[kept++] = flow;
  }
  flows_.resize(kept);
  std::ranges::fill(latest_, 0);
  return std::move(flows_);
}

}  // namespace tercafs
