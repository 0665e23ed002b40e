#include "phases/pp6_tape/pp6.hpp"

#include <algorithm>

namespace tercafs {
namespace {

void label_tape(Tape& tape, const Deck& deck) {
  tape.zones.clear();
  tape.classes.clear();
  for (const Zone& zone : deck.zones) tape.zones.push_back(lower(zone.name));
  for (const Population& population : deck.classes) tape.classes.push_back(population.name);
  tape.i1 = deck.i1;
  tape.counts.reserve(deck.cycles * deck.i1 * tape.counts_per_step());
  mark_periods(tape, deck);
}

}  // namespace

void pp6(Common& common) {
  const std::size_t steps = common.clock.stop ? common.clock.k - 1 : common.deck.i1;
  common.start_phase("PP6", "TAPE");
  Tape& tape = common.bande.tape;
  if (common.clock.cycle == 1) label_tape(tape, common.deck);
  tape.counts.resize(tape.counts.size() + steps * tape.counts_per_step(), kMissing);
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) bande(common, zone, steps);
  if (common.deck.plants)
    std::copy_n(&common.plants_at(1, 0), steps * tape.zones.size(), std::back_inserter(tape.plants));
}

void bande(Common& common, std::size_t zone, std::size_t steps) {
  const Deck& deck = common.deck;
  Tape& tape = common.bande.tape;
  const std::array histories{&common.adults.count, &common.eggs.open, &common.eggs.burrow,
                             &common.young.count};
  const std::array<Period, 4> alive{
      {{1, deck.i1 + 1}, {deck.k3, deck.k4}, {deck.k3, deck.k4}, {deck.k4, deck.k5}}};
  const std::size_t first = tape.steps() - steps;
  common.print({.routine = "BANDE", .label = "ENTERED", .zone = zone});

  double largest = 0;
  for (std::size_t k = 1; k <= steps; ++k) {
    for (std::size_t stage = 0; stage < common.clock.stages_known; ++stage) {
      const bool exists = k >= alive[stage].first && k < alive[stage].end;
      double* out = &tape.counts[tape.index(first + k - 1, zone, kStages[stage], 0)];
      for (const double count : row(*histories[stage], k, zone))
        largest = std::max(largest, *out++ = exists ? count : 0);
    }
  }
  common.bande.largest = std::max(common.bande.largest, largest);
  common.print(
      {.routine = "BANDE", .label = "WRITTEN; LARGEST COUNT", .values = {&largest, 1}, .zone = zone});
}

void mark_periods(Tape& tape, const Deck& deck) {
  tape.mating = {deck.k1, deck.k2};
  tape.eggs = {deck.k3, deck.k4};
  tape.young = {deck.k4, deck.k5};
}

}  // namespace tercafs
