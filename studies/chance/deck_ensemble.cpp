#include "studies/chance/deck_ensemble.hpp"

#include <algorithm>

#include "comparison/solvers/accumulator.hpp"
#include "phases/feeding_classes.hpp"
#include "phases/run.hpp"

namespace tercafs {
namespace {

void take_adults(const Common& common, Trajectory& run) {
  const Deck& deck = common.deck;
  const Tape& tape = common.bande.tape;
  const std::size_t classes = deck.classes.size();
  run.width = classes + deck.carnivores + 2;
  run.stop = common.clock.stop;
  run.values.assign(tape.steps() * run.width, 0);
  for (std::size_t step = 0; step < tape.steps(); ++step) {
    double* const row = &run.values[step * run.width];
    for (std::size_t c = 0; c < classes; ++c) {
      const bool carnivore = c < deck.carnivore_classes();
      row[c] = tape.adults(step, c);
      if (carnivore) row[classes + carnivore_of(c)] += row[c];
      row[run.width - (carnivore ? 2 : 1)] += row[c];
    }
  }
}

}  // namespace

DeckEnsemble run_deck_ensemble(Deck deck, const EnsembleOptions& options) {
  deck.chance = true;
  DeckEnsemble result;
  for (const Population& population : deck.classes) result.columns.push_back(population.name);
  for (std::size_t s = 0; s < deck.carnivores; ++s) result.columns.push_back(deck.species[s].name);
  result.columns.insert(result.columns.end(), {"carnivores", "herbivores"});

  // A stop ends the ensemble with its block, so the size of a block must not depend on the threads.
  const std::size_t values = deck.cycles * deck.i1 * result.columns.size();
  const std::size_t block = std::clamp<std::size_t>(20'000 / values, 1, 32);
  struct Slot {
    std::optional<Common> common;
    std::vector<Trajectory> runs;
  };
  std::vector<Slot> slots(slot_count(options.threads));
  Accumulator accumulator(0, values, options.runs);
  const auto work = [&](std::size_t index, std::size_t place) {
    auto& [common, runs] = slots[place];
    if (!common) common.emplace(deck).random.seed = options.seed;
    runs.resize(std::min(block, options.runs - index * block));
    for (std::size_t i = 0; i < runs.size(); ++i) {
      common->random.stream = index * block + i;
      run_phases(*common);
      take_adults(*common, runs[i]);
    }
  };
  const std::size_t blocks = (options.runs - 1) / block + 1;
  run_in_order(blocks, options.threads, work, [&](std::size_t index, std::size_t place) {
    for (const Trajectory& run : slots[place].runs) accumulator.add(run);
    if (options.progress) options.progress(static_cast<double>(index + 1) / static_cast<double>(blocks));
    return !accumulator.has_stopped();
  });
  result.ensemble = accumulator.finish(options.runs, options.threads);
  return result;
}

DataFrame ensemble_frame(const Deck& deck, const DeckEnsemble& runs) {
  DataFrame frame({"cycle", "k", "population", "mean", "sd", "q05", "q25", "q50", "q75", "q95", "extinct"});
  for (std::size_t step = 0; step < runs.ensemble.rows(); ++step) {
    const std::size_t cycle = step / deck.i1 + 1;
    for (std::size_t column = 0; column < runs.carnivores_column(); ++column) {
      const Spread& spread = runs.ensemble.at(step, column);
      frame.number(static_cast<double>(cycle)).number(static_cast<double>(step % deck.i1 + 1));
      frame.text(runs.columns[column]).number(spread.mean).number(spread.sd);
      frame.numbers(spread.quantiles).number(spread.extinct).end_row();
    }
  }
  return frame;
}

}  // namespace tercafs
