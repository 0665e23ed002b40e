#include "comparison/analysis/equilibria/phase_plane.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/numerics/univariate.hpp"
#include "comparison/analysis/equilibria/search.hpp"
#include "comparison/language/labels.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {
namespace {

void add_point(Line& line, double x, double y) {
  line.x.push_back(x);
  line.y.push_back(y);
}

/// A range that holds the runs, the stable equilibria and any others nearby, with a margin. A runaway counts
/// only for its beginning.
std::pair<double, double> view_of(const Model& model, std::size_t i, const std::vector<Trajectory>& runs,
                                  const std::vector<Equilibrium>& equilibria) {
  double low = model.positive ? 0 : model.values[i];
  double high = model.values[i];
  const auto include = [&](double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  };
  double limit = 1e3 * (1 + std::abs(model.values[i]));
  for (const Equilibrium& equilibrium : equilibria) {
    if (steady::has_negative(equilibrium.state)) continue;
    limit = std::max(limit, 10 * equilibrium.state[i]);
    if (equilibrium.growth < 0) include(equilibrium.state[i]);
  }
  for (const Trajectory& run : runs)
    for (const double value : run.column(i)) include(std::clamp(value, -limit, limit));
  const double reach = 5 * std::max({high - low, std::abs(high), 1e-3});
  const double middle = (low + high) / 2;
  for (const Equilibrium& equilibrium : equilibria)
    if (std::abs(equilibrium.state[i] - middle) < reach) include(equilibrium.state[i]);
  const double size = high > low ? high - low : std::max(1.0, std::abs(high));
  return {low - (model.positive ? 0.02 : 0.15) * size, high + 0.15 * size};
}

/// Whether a function that changes its sign between two points does so by way of infinity.
bool has_pole(const std::function<double(double, double)>& function, std::array<double, 2> from,
              std::array<double, 2> to, double first, double last) {
  const double limit = 1e3 * std::max(std::abs(first), std::abs(last));
  bool found = false;
  const auto until_pole = [&](double share) {
    const double value = function(std::lerp(from[0], to[0], share), std::lerp(from[1], to[1], share));
    found = std::abs(value) > limit;
    return found ? 0 : value;
  };
  narrow_to_root(until_pole, {0, 1, first, last}, [](double low, double high) { return high - low < 1e-7; });
  return found;
}

std::vector<std::vector<double>> spread_of_starts(const Model& model,
                                                  const std::vector<Equilibrium>& equilibria,
                                                  const Box& window) {
  std::vector<std::vector<double>> starts;
  const auto centre = std::ranges::find(equilibria, "centre", &Equilibrium::type);
  for (const auto& [across, up] : {std::pair{0.1, 0.75}, {0.85, 0.8}, {0.8, 0.12}, {0.3, 0.06}}) {
    std::vector<double> start = model.values;
    start[0] = std::lerp(window.x0, window.x1, across);
    start[1] = std::lerp(window.y0, window.y1, up);
    // The margin below 0 is no place to start what may be a population.
    for (std::size_t i = 0; i < 2; ++i)
      if (model.values[i] >= 0 && (i == 0 ? window.x0 > -0.15 * window.x1 : window.y0 > -0.15 * window.y1))
        start[i] = std::abs(start[i]);
    // Closed orbits are best seen nested, from the centre out past the model's own.
    for (std::size_t i = 0; i < model.variables && centre != equilibria.end(); ++i)
      start[i] =
          std::lerp(centre->state[i], model.values[i], 0.25 * static_cast<double>(starts.size() % 3 + 1));
    starts.push_back(start);
  }
  return starts;
}

void mark_equilibria(Panel& panel, const std::vector<Equilibrium>& equilibria) {
  Line stable{"stable equilibrium", {}, {}, kBlack, Stroke::markers};
  Line other{"unstable or neutral equilibrium", {}, {}, kBlack, Stroke::open_markers};
  for (const Equilibrium& equilibrium : equilibria)
    add_point(equilibrium.growth < 0 ? stable : other, equilibrium.state[0],
              equilibrium.state.size() > 1 ? equilibrium.state[1] : 0);
  for (const Line& line : {stable, other})
    if (!line.x.empty()) panel.lines.push_back(line);
}

void add_field(Panel& panel, const Model& model, const Box& window) {
  EquilibriumFinder finder(model);
  std::vector<double> values = model.values;
  const auto at = [&](double x, double y) -> const std::vector<double>& {
    values[0] = x;
    values[1] = y;
    return values;
  };
  Box inside = window;
  if (model.positive) inside = {"", 1e-9 * window.x1, 1e-9 * window.y1, window.x1, window.y1};
  for (std::size_t i = 0; i < 2; ++i) {
    Line line = zero_contour([&](double x, double y) { return finder.reduced_change(at(x, y))[i]; }, inside);
    if (finder.rests_at_zero(i)) {
      add_point(line, i == 0 ? 0 : inside.x0, i == 0 ? inside.y0 : 0);
      add_point(line, i == 0 ? 0 : inside.x1, i == 0 ? inside.y1 : 0);
    }
    panel.lines.push_back(
        {fmt::format("{} steady ({})", model.names[i], i == 0 ? "arrows upright" : "arrows level"), line.x,
         line.y, i == 0 ? 4 : 5, Stroke::solid});
  }
  for (int column = 0; column < 24; ++column) {
    for (int row = 0; row < 16; ++row) {
      const double x = std::lerp(inside.x0, inside.x1, (column + 0.5) / 24);
      const double y = std::lerp(inside.y0, inside.y1, (row + 0.5) / 16);
      const auto change = finder.change(at(x, y));
      panel.arrows.push_back({x, y, change[0], change[1]});
    }
  }
}

Figure rate_figure(const Model& model, double low, double high, const std::vector<Equilibrium>& equilibria) {
  EquilibriumFinder finder(model);
  Line rate{.stroke = Stroke::solid};
  std::vector<double> values = model.values;
  for (int i = 0; i <= 400; ++i) {
    values[0] = std::lerp(model.positive ? 0 : low, high, i / 400.0);
    add_point(rate, values[0], finder.change(values)[0]);
  }
  Panel panel{.x = {.label = label_of(model, model.names[0]), .low = low, .high = high},
              .y = {fmt::format("change of {} in a unit of time", model.names[0])}};
  panel.lines = {{"", {low, high}, {0, 0}, kGrey, Stroke::thin}, rate};
  mark_equilibria(panel, equilibria);
  return {"phase",
          model.name + ": rate of change",
          "The variable grows where the curve is above 0, and shrinks where it is below.",
          {panel}};
}

}  // namespace

Line zero_contour(const std::function<double(double, double)>& function, const Box& window) {
  constexpr std::size_t kCells = 120;
  const auto grid_point = [&](std::size_t i, std::size_t j) {
    return std::array{std::lerp(window.x0, window.x1, static_cast<double>(i) / kCells),
                      std::lerp(window.y0, window.y1, static_cast<double>(j) / kCells)};
  };
  std::vector<std::array<double, kCells + 1>> height(kCells + 1);
  for (std::size_t i = 0; i <= kCells; ++i)
    for (std::size_t j = 0; j <= kCells; ++j) height[i][j] = std::apply(function, grid_point(i, j));
  Line line;
  for (std::size_t cell = 0; cell < kCells * kCells; ++cell) {
    const std::size_t i = cell / kCells;
    const std::size_t j = cell % kCells;
    const std::array<std::array<std::size_t, 2>, 5> corners{
        {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}, {i, j}}};
    std::vector<std::array<double, 2>> crossings;
    for (std::size_t side = 0; side < 4; ++side) {
      const double a = height[corners[side][0]][corners[side][1]];
      const double b = height[corners[side + 1][0]][corners[side + 1][1]];
      if ((a < 0) == (b < 0) || !std::isfinite(a - b)) continue;
      const auto from = std::apply(grid_point, corners[side]);
      const auto to = std::apply(grid_point, corners[side + 1]);
      const std::array point{std::lerp(from[0], to[0], a / (a - b)), std::lerp(from[1], to[1], a / (a - b))};
      if (!has_pole(function, from, to, a, b)) crossings.push_back(point);
    }
    for (std::size_t k = 0; k + 1 < crossings.size(); k += 2)
      for (const auto& [x, y] : {crossings[k], crossings[k + 1], {kMissing, kMissing}}) add_point(line, x, y);
  }
  return line;
}

Figure phase_plane(const Model& model, const RunOptions& options, const std::vector<Equilibrium>& equilibria,
                   std::vector<std::vector<double>> starts) {
  std::vector<Trajectory> runs{simulate(model, options)};
  const auto solver = make_solver(model, options, 1);
  const auto follow = [&] {
    for (const auto& start : starts) solver->solve({start, 0, {&runs.emplace_back(), 1}});
  };
  follow();
  const auto [x0, x1] = view_of(model, 0, runs, equilibria);
  if (model.variables == 1) return rate_figure(model, x0, x1, equilibria);
  const auto [y0, y1] = view_of(model, 1, runs, equilibria);
  const Box window{"", x0, y0, x1, y1};
  if (starts.empty() && !model.is_map) {
    starts = spread_of_starts(model, equilibria, window);
    follow();
  }
  Panel panel{.x = {.label = label_of(model, model.names[0]), .low = x0, .high = x1},
              .y = {.label = label_of(model, model.names[1]), .low = y0, .high = y1}};
  if (model.variables == 2) add_field(panel, model, window);
  Line beginnings{"starts", {}, {}, 2, Stroke::small_markers};
  for (std::size_t i = runs.size(); i-- > 0;) {
    const Stroke stroke = model.is_map ? Stroke::dots : i == 0 ? Stroke::solid : Stroke::thin;
    panel.lines.push_back({i == 0 ? "the model's orbit" : "other orbits", runs[i].column(0),
                           runs[i].column(1), i == 0 ? 0 : 6, stroke});
    add_point(beginnings, runs[i].values[0], runs[i].values[1]);
  }
  panel.lines.push_back(beginnings);
  mark_equilibria(panel, equilibria);
  Figure figure{"phase",
                model.name + ": phase plane",
                model.variables == 2 ? "Each nullcline is where one variable is steady; equilibria lie where "
                                       "the two cross. Arrows give the direction of change."
                                     : "Orbits and equilibria, seen in the first two variables.",
                {panel}};
  figure.panel_height = 520;
  return figure;
}

}  // namespace tercafs
