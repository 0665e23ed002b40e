#include "comparison/solvers/stochastic/rate_table.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/engine/enclosure.hpp"

namespace tercafs {

/// The rates, then their lower bounds over a window, then their upper bounds.
struct RateTable::Formulas {
  explicit Formulas(const Model& model) : graph(model.graph) {
    for (const Reaction& reaction : model.reactions) nodes.push_back(reaction.rate);
    std::vector<Bounds> inputs = point_inputs(graph, model.time_input());
    inputs.push_back(
        {{&graph, graph.input(model.time_input() + 1)}, {&graph, graph.input(model.time_input() + 2)}});

    const auto bounds = enclose(graph, nodes, inputs);
    for (const Bounds& own : bounds) nodes.push_back(own.low);
    for (const Bounds& own : bounds) nodes.push_back(own.high);
  }

  Graph graph;
  Nodes nodes;
};

RateTable::RateTable(const Model& model, double wary_length)
    : RateTable(model, wary_length, Formulas(model)) {}

RateTable::RateTable(const Model& model, double wary_length, const Formulas& formulas)
    : time_(static_cast<Cell>(model.time_input())),
      wary_length_(wary_length),
      evaluator_(formulas.graph, time_ + 3, formulas.nodes),
      weights_(model.reactions.size()),
      cells_of_rate_(model.reactions.size()),
      window_cells_(evaluator_.downstream({time_ + 1, time_ + 2})) {
  const std::size_t count = model.reactions.size();
  const Cells timed_cells = evaluator_.downstream({time_});
  for (std::size_t r = 0; r < count; ++r) {
    const Entry entry{.rate = evaluator_.cell_of(formulas.nodes[r]),
                      .low = evaluator_.cell_of(formulas.nodes[count + r]),
                      .high = evaluator_.cell_of(formulas.nodes[2 * count + r]),
                      .is_timed = formulas.nodes[r] != formulas.nodes[2 * count + r]};
    entries_.push_back(entry);
    if (!entry.is_timed) continue;
    timed_.push_back(r);
    cells_of_rate_[r] = evaluator_.upstream({entry.rate});
    std::erase_if(cells_of_rate_[r],
                  [&](auto cell) { return !std::ranges::binary_search(timed_cells, cell); });
  }
  link_variables(model.variables, timed_cells);
}

void RateTable::link_variables(std::size_t variables, const Cells& timed_cells) {
  std::unordered_map<Cell, std::vector<std::uint32_t>> weighed_by;
  for (std::uint32_t r = 0; r < entries_.size(); ++r) weighed_by[entries_[r].high].push_back(r);

  for (Cell variable = 0; variable < variables; ++variable) {
    Reach reach{.cells = evaluator_.downstream({variable}), .reactions = weighed_by[variable]};
    // A timed rate itself is worked out only when its reaction is picked.
    std::erase_if(reach.cells, [&](auto cell) { return std::ranges::binary_search(timed_cells, cell); });
    for (const Cell cell : reach.cells)
      if (const auto found = weighed_by.find(cell); found != weighed_by.end())
        reach.reactions.insert(reach.reactions.end(), found->second.begin(), found->second.end());
    reaches_.push_back(std::move(reach));
  }
}

bool RateTable::update() {
  evaluator_.update_all();
  bool usable = true;
  for (std::size_t r = 0; r < entries_.size(); ++r) usable = weigh(r) && usable;
  return usable;
}

/// Whether the bounds can be used, and are close enough that few of the reactions picked will be rejected.
bool RateTable::try_window(double start, double end) {
  evaluator_[time_ + 1] = start;
  evaluator_[time_ + 2] = end;
  is_wary_ = end - start <= wary_length_;
  evaluator_.update(window_cells_);

  double excess = 0;
  for (const std::size_t r : timed_) {
    if (!is_usable(entries_[r])) return false;
    excess += evaluator_[entries_[r].high] - std::max(0.0, evaluator_[entries_[r].low]);
  }
  return excess * (end - start) <= 2 * allowance();
}

double RateTable::open_window(double start, double length) {
  const double shortest = std::max(4e-16 * std::abs(start), 1e-15 * wary_length_);
  while (length > shortest && !try_window(start, start + length)) length /= 2;
  // Over the rounding of t, the rates at the start stand for all.
  if (length <= shortest) try_window(start, start);
  for (const std::size_t r : timed_) weigh(r);
  return start + std::max(length, shortest);
}

double RateTable::rate_at(std::size_t reaction, double time) {
  evaluator_[time_] = time;
  evaluator_.update(cells_of_rate_[reaction]);
  return evaluator_[entries_[reaction].rate];
}

std::optional<std::size_t> RateTable::faulty_at(double time, bool only_timed) {
  for (std::size_t i = 0; i < (only_timed ? timed_.size() : entries_.size()); ++i) {
    const std::size_t reaction = only_timed ? timed_[i] : i;
    if (const double rate = rate_at(reaction, time); !(rate >= 0 && rate <= kLargestWeight)) return reaction;
  }
  return std::nullopt;
}

}  // namespace tercafs
