#include "phases/overview/record.hpp"

#include <algorithm>
#include <utility>

#include "common/io/csv.hpp"
#include "phases/feeding_classes.hpp"
#include "phases/run.hpp"

namespace tercafs {
namespace {

/// The first class of a species, and the one after its last.
std::pair<std::size_t, std::size_t> classes_of(const Deck& deck, std::size_t species) {
  if (species < deck.carnivores) return {fed_class(species), underfed_class(species) + 1};
  return {species + deck.carnivores, species + deck.carnivores + 1};
}

Strings flow_columns() { return {"cycle", "k", "species", "stage", "cause", "by", "count"}; }

void add_flow(auto& rows, const Deck& deck, const Flow& flow) {
  const std::size_t cycle = flow.step / deck.i1 + 1;
  rows.number(static_cast<double>(cycle)).number(static_cast<double>(flow.step % deck.i1 + 1));
  rows.text(deck.species[flow.species].name).text(kLifeStageNames[static_cast<std::size_t>(flow.stage)]);
  rows.text(kCauseNames[static_cast<std::size_t>(flow.cause)]);
  rows.text(flow.cause == Cause::eaten ? std::string_view(deck.species[flow.by].name) : "");
  rows.number(flow.count).end_row();
}

}  // namespace

double RunRecord::count(std::size_t step, std::size_t species, LifeStage stage) const {
  double sum = 0;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) {
    for (auto [c, end] = classes_of(deck, species); c < end; ++c) {
      const auto at = [&, population = c](Stage taped) { return tape.at(step, zone, taped, population); };
      sum += stage == LifeStage::egg ? at(Stage::egg_open) + at(Stage::egg_burrow)
                                     : at(stage == LifeStage::adult ? Stage::adult : Stage::young);
    }
  }
  return sum;
}

double RunRecord::adults_in(std::size_t step, std::size_t species, std::size_t zone) const {
  double sum = 0;
  for (auto [c, end] = classes_of(deck, species); c < end; ++c) sum += tape.at(step, zone, Stage::adult, c);
  return sum;
}

std::span<const Flow> RunRecord::flows_in(std::size_t first, std::size_t end) const {
  const auto place = [&](std::size_t step) {
    const auto found = std::ranges::lower_bound(flows, static_cast<std::uint32_t>(step), {}, &Flow::step);
    return static_cast<std::size_t>(found - flows.begin());
  };
  return {flows.data() + place(first), place(end) - place(first)};
}

RunRecord take_record(Common& common) {
  RunRecord record{.deck = common.deck, .tape = std::move(common.bande.tape)};
  if (common.ledger != nullptr) record.flows = std::exchange(common.ledger, nullptr)->close(record.tape);
  return record;
}

RunRecord record_run(Common& common) {
  FlowLedger ledger(common.deck);
  common.ledger = &ledger;
  run_phases(common);
  return take_record(common);
}

DataFrame flows_frame(const RunRecord& record) {
  DataFrame frame(flow_columns());
  for (const Flow& flow : record.flows) add_flow(frame, record.deck, flow);
  return frame;
}

void write_flows(OutputFile& file, const RunRecord& record) {
  Csv csv(flow_columns());
  file.write(csv.str());
  for (const Flow& flow : record.flows) {
    csv.clear();
    add_flow(csv, record.deck, flow);
    file.write(csv.str());
  }
}

Budget::Budget(std::span<const Flow> flows, std::size_t species, std::size_t carnivores)
    : eaten_(carnivores) {
  for (const Flow& flow : flows) {
    if (flow.species != species) continue;
    const auto stage = static_cast<std::size_t>(flow.stage);
    sums_[stage][static_cast<std::size_t>(flow.cause)] += flow.count;
    if (flow.cause == Cause::eaten) eaten_[flow.by][stage] -= flow.count;
  }
}

double Budget::lost(LifeStage stage) const {
  return of(stage, Cause::eaten) + of(stage, Cause::starved) + of(stage, Cause::died) +
         of(stage, Cause::lethal);
}

double mothers_in(const RunRecord& record, std::size_t cycle, std::size_t species) {
  const Deck& deck = record.deck;
  const std::size_t step = cycle * deck.i1 + deck.k3 - 1;
  const double burrowing = deck.species[species].tr;
  double mothers = 0;
  bool lays = false;
  for (auto [c, end] = classes_of(deck, species); c < end; ++c) {
    // Each kind of egg tells its own mothers. Where one kind is never laid, the other stands for all.
    double counted = 0;
    double share = 0;
    for (const bool in_burrow : {false, true}) {
      const double each = in_burrow ? deck.classes[c].otr : deck.classes[c].o;
      if (each == 0) continue;
      share += in_burrow ? burrowing : 1 - burrowing;
      for (std::size_t zone = 0; zone < deck.zones.size(); ++zone)
        counted += record.tape.at(step, zone, in_burrow ? Stage::egg_burrow : Stage::egg_open, c) / each;
    }
    if (share == 0) continue;
    mothers += counted / share;
    lays = true;
  }
  return lays ? mothers : kMissing;
}

double mated_share(const RunRecord& record, std::size_t cycle, std::size_t species) {
  const Deck& deck = record.deck;
  const double adults = record.count(cycle * deck.i1 + deck.k3 - 1, species, LifeStage::adult);
  // Among whole animals there may be more females than expected.
  return std::min(mothers_in(record, cycle, species) / (adults * (1 - deck.species[species].n)), 1.0);
}

}  // namespace tercafs
