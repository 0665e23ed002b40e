#include "comparison/solvers/ensemble.hpp"

#include <algorithm>

#include "comparison/solvers/accumulator.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kValuesOfABlock = 500'000, kLargestBlock = 8192;
constexpr std::size_t kValuesOfAGroup = 8'000'000;

/// How many runs a thread takes at once. Long blocks keep the lanes full. Runs too large for a whole group go
/// in blocks that do not depend on the threads, since a stop ends the ensemble with its block.
std::size_t block_of(std::size_t runs, std::size_t threads, std::size_t values) {
  if (values * kWideBatch > kValuesOfAGroup) return kNarrowBatch;
  return balanced_block(runs, threads, std::min(kLargestBlock, kValuesOfABlock / values + 1), kWideBatch);
}

}  // namespace

Ensemble run_ensemble(const Model& model, const RunOptions& options, std::size_t runs, std::size_t threads,
                      const Progress& progress) {
  const std::size_t values = options.times.size() * model.width();
  const std::size_t block = block_of(runs, threads, values);
  struct Slot {
    std::unique_ptr<Solver> solver;
    std::vector<Trajectory> runs;
    std::size_t done = 0;
  };
  std::vector<Slot> slots(slot_count(threads));
  Accumulator accumulator(model.variables, values, runs);
  const auto work = [&](std::size_t index, std::size_t place) {
    Slot& slot = slots[place];
    if (!slot.solver) slot.solver = make_solver(model, options, std::min(runs, block));
    slot.runs.resize(std::min(block, runs - index * block));
    for (Trajectory& run : slot.runs) run.values.reserve(values);
    slot.done = slot.solver->solve({model.values, index * block, slot.runs, true});
  };
  const auto deliver = [&](std::size_t index, std::size_t place) {
    for (std::size_t run = 0; run < slots[place].done; ++run) accumulator.add(slots[place].runs[run]);
    if (progress)
      progress(static_cast<double>(index * block + slots[place].done) / static_cast<double>(runs));
    return !accumulator.has_stopped();
  };
  run_in_order((runs + block - 1) / block, threads, work, deliver);
  return accumulator.finish(runs, threads);
}

}  // namespace tercafs
