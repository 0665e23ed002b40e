#include "comparison/analysis/bifurcation.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/grid.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {
namespace {

using Slice = BifurcationDiagram::Slice;

/// Follows a stable equilibrium towards `to`, and bisects for the place where it stops being one.
std::optional<BifurcationDiagram::Change> loss_of_stability(const Model& model, EquilibriumFinder& finder,
                                                            std::size_t parameter, Equilibrium stable,
                                                            double from, double to) {
  const auto follow = [&](double value) {
    std::vector<double> values = model.values;
    std::ranges::copy(stable.state, values.begin());
    values[parameter] = value;
    return finder.find_near(values);
  };
  const double growth_before = stable.growth;
  bool lost = false;
  for (int i = 0; i < 48; ++i) {
    const double middle = i == 0 ? to : (from + to) / 2;
    const auto next = follow(middle);
    const auto is_close = [&](double a, double b) {
      return std::abs(a - b) <= 0.5 * std::max(std::abs(a), std::abs(b));
    };
    if (next && next->growth < 0 && (i > 0 || std::ranges::equal(next->state, stable.state, is_close))) {
      if (i == 0) return std::nullopt;
      stable = *next;
      from = middle;
    } else {
      to = middle;
    }
    lost = stable.growth > 1e-3 * growth_before;
  }
  if (!lost) return std::nullopt;
  const std::complex<double> critical = stable.eigenvalues[0];
  const char* kind = critical.imag() != 0
                         ? model.is_map ? "Neimark-Sacker: cycles begin" : "Hopf: cycles begin"
                     : model.is_map && critical.real() < 0 ? "period doubling"
                                                           : "fold or exchange of stability";
  const double size = largest_size(stable.state);
  for (double& value : stable.state) value = std::abs(value) < 1e-7 * size ? 0 : value;
  return BifurcationDiagram::Change{from, kind, stable.state};
}

void find_changes(const Model& model, EquilibriumFinder& finder, BifurcationDiagram& diagram) {
  const auto& slices = diagram.slices;
  for (std::size_t i = 0; i + 1 < slices.size(); ++i) {
    for (const auto& [from, to] : {std::pair{&slices[i], &slices[i + 1]}, {&slices[i + 1], &slices[i]}}) {
      for (const Equilibrium& equilibrium : from->equilibria) {
        if (equilibrium.growth >= 0) continue;
        const auto change =
            loss_of_stability(model, finder, diagram.parameter, equilibrium, from->value, to->value);
        const auto is_same = [&](const auto& other) {
          return std::abs(other.value - change->value) < 1e-4 * std::abs(to->value - from->value);
        };
        if (change && std::ranges::none_of(diagram.changes, is_same)) diagram.changes.push_back(*change);
      }
    }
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
  EquilibriumFinder finder(model);
  const auto solver = make_solver(model, options, 1);
  BifurcationDiagram diagram{parameter};
  std::vector<double> inputs = model.values;
  Trajectory run;
  for (const double value : values) {
    inputs[parameter] = value;
    diagram.slices.push_back({value, finder.find_all(inputs, 100)});
    solver->solve({inputs, 0, {&run, 1}});
    record_swings(model, run, diagram.slices.back());
  }
  find_changes(model, finder, diagram);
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
