#include "compat/bifurcation.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/numerics/grid.hpp"
#include "comparison/analysis/continuation/branches.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {
namespace {

using Slice = BifurcationDiagram::Slice;

/// The words of release 1.0.0, which programs may look for.
std::string released_name(steady::ChangeKind kind) {
  switch (kind) {
    case steady::ChangeKind::hopf: return "Hopf: cycles begin";
    case steady::ChangeKind::neimark_sacker: return "Neimark-Sacker: cycles begin";
    case steady::ChangeKind::period_doubling: return "period doubling";
    default: return "fold or exchange of stability";
  }
}

void record_swings(const Model& model, const Trajectory& run, Slice& slice) {
  slice.swings.resize(model.variables);
  for (std::size_t i = 0; i < model.variables && !run.stop && run.rows() > 4; ++i) {
    const auto column = run.column(i);
    const auto late = std::span(column).subspan(column.size() / 2);
    const auto [low, high] = std::ranges::minmax(late);
    const auto [early_low, early_high] = std::ranges::minmax(std::span(column).subspan(1, column.size() / 2));
    const bool dying_away = high - low < (model.is_map ? 0.5 : 0.9) * (early_high - early_low) ||
                            std::ranges::is_sorted(late) || std::ranges::is_sorted(late, std::greater{});
    if (high - low <= 1e-4 * std::abs(high) || dying_away) continue;
    slice.swings[i] = model.is_map ? std::vector(late.begin(), late.end()) : std::vector{low, high};
  }
}

}  // namespace

BifurcationDiagram bifurcation_diagram(const Model& model, RunOptions options, std::size_t parameter,
                                       const std::vector<double>& values) {
  const double start = options.times[0];
  const double span = options.times.back() - start;
  options.times = model.is_map
                      ? grid_points(start + std::max(1.0, span - 160), start + std::max(1.0, span), 1)
                      : grid_points(start + 0.8 * span, start + span, std::max(span, 1e-9) / 10'000);
  options.times.insert(options.times.begin(), start);
  options.tolerance = std::max(options.tolerance, 1e-8);
  options.max_steps = std::min(options.max_steps, 2e5);

  steady::Continuation continuation = steady::follow_equilibria(model, parameter, values);
  BifurcationDiagram diagram{.parameter = parameter, .slices = std::move(continuation.slices)};
  for (const steady::Change& change : continuation.changes)
    if (change.tips)
      diagram.changes.push_back(
          {change.value(), released_name(change.kind), {change.place.begin(), change.place.end() - 1}});

  const auto solver = make_solver(model, options, 1);
  std::vector<double> inputs = model.values;
  Trajectory run;
  for (Slice& slice : diagram.slices) {
    inputs[parameter] = slice.value;
    solver->solve({inputs, 0, {&run, 1}});
    record_swings(model, run, slice);
  }
  return diagram;
}

Figure bifurcation_figure(const Model& model, const BifurcationDiagram& diagram) {
  const std::string& name = model.names[diagram.parameter];
  Figure figure{
      "bifurcation", fmt::format("{}: long-run behaviour against {}", model.name, name),
      "Equilibria by their stability, and the swings that remain late in a run from the model's start."};
  figure.panel_height = model.variables == 1 ? 400 : 250;
  for (std::size_t i = 0; i < std::min<std::size_t>(model.variables, 4); ++i) {
    Panel panel{.x = {name}, .y = {model.names[i]}};
    panel.lines = {{model.is_map ? "late states" : "extremes of the cycle", {}, {}, 2, Stroke::dots},
                   {"unstable equilibrium", {}, {}, 1, Stroke::small_open_markers},
                   {"neutral equilibrium", {}, {}, 3, Stroke::small_open_markers},
                   {"stable equilibrium", {}, {}, 0, Stroke::small_markers}};
    const auto add = [&](std::size_t line, double x, double y) {
      panel.lines[line].x.push_back(x);
      panel.lines[line].y.push_back(y);
    };
    for (const Slice& slice : diagram.slices) {
      for (const double value : slice.swings[i]) add(0, slice.value, value);
      for (const Equilibrium& equilibrium : slice.equilibria)
        add(equilibrium.growth > 0 ? 1 : equilibrium.growth == 0 ? 2 : 3, slice.value, equilibrium.state[i]);
    }
    std::erase_if(panel.lines, [](const Line& line) { return line.x.empty(); });
    figure.panels.push_back(std::move(panel));
  }
  return figure;
}

}  // namespace tercafs
