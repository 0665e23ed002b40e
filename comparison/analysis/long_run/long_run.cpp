#include "comparison/analysis/long_run/long_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "comparison/analysis/equilibria/populations.hpp"
#include "comparison/analysis/long_run/classify.hpp"
#include "comparison/analysis/long_run/regimes.hpp"
#include "comparison/analysis/long_run/survey.hpp"
#include "comparison/analysis/varied_heading.hpp"
#include "comparison/language/labels.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostPanels = 4;
constexpr int kLongRunInk = 2;

/// States are recorded whatever their kind, so the costly test for chaos is left out.
Effort states_only() {
  Effort effort = kSurvey;
  effort.lyapunov_returns = 0;
  return effort;
}

/// What is left late in the run at one value of the input.
struct LateSlice {
  double value = 0;
  std::vector<std::vector<double>> states{};  ///< for each variable; empty if there is nothing to draw
};

/// A row for each step or season: once round a cycle, and otherwise a long stretch.
attractor::Window late_iterations(attractor::Orbit& orbit, const Attractor& found) {
  const double iterations = found.kind == Attractor::Kind::equilibrium ? 1
                            : found.kind == Attractor::Kind::cycle     ? orbit.iterations_in(found.period)
                            : orbit.model.is_map                       ? 1000
                                                                       : 120;
  return orbit.advance(iterations * orbit.strobe_period(), static_cast<std::size_t>(iterations));
}

void record_late(attractor::Orbit& orbit, const Attractor& found, LateSlice& slice) {
  const bool at_rest = found.kind == Attractor::Kind::equilibrium;
  if (found.extents.empty() || (at_rest && !orbit.model.uses_time())) return;
  const std::size_t panels = std::min(orbit.size(), kMostPanels);

  if (orbit.model.is_map || orbit.season > 0) {
    const auto window = late_iterations(orbit, found);
    for (std::size_t i = 0; i < panels && !orbit.stop; ++i) slice.states.push_back(window.run.column(i));
    return;
  }

  if (found.kind == Attractor::Kind::unsettled) return;
  auto extents = found.extents;
  if (found.kind == Attractor::Kind::cycle) extents = orbit.advance(found.period, 2000).extents;
  for (std::size_t i = 0; i < panels && !orbit.stop; ++i)
    slice.states.push_back({extents[i].low, extents[i].high});
}

void add_to(Line& line, double x, double y) {
  line.x.push_back(x);
  line.y.push_back(y);
}

Line extremes_line(const std::vector<LateSlice>& slices, std::size_t i) {
  Line line{.label = "extremes of the swings", .ink = kLongRunInk, .stroke = Stroke::dots};
  for (const LateSlice& slice : slices)
    if (!slice.states.empty())
      for (const double value : slice.states[i]) add_to(line, slice.value, value);
  return line;
}

/// Hundreds of thousands of dots would make a huge file, so those that touch are drawn as one upright stroke.
Line visits_line(const std::vector<LateSlice>& slices, std::size_t i, std::string label) {
  constexpr std::size_t kMostPoints = 60'000;
  double low = kInfinity, high = -kInfinity;
  for (const LateSlice& slice : slices) {
    if (slice.states.empty()) continue;
    low = std::min(low, slice.states[i].front());
    high = std::max(high, slice.states[i].back());
  }

  Line line{.label = std::move(label),
            .ink = kLongRunInk,
            .stroke = slices.size() > 500 ? Stroke::thin : Stroke::solid};
  const double dot =
      (high > low ? high - low : std::max(std::abs(high), 1.0)) / (slices.size() > 500 ? 300 : 150);
  for (double reach = dot; line.x.empty() || line.x.size() > kMostPoints; reach *= 1.3) {
    line.x.clear();
    line.y.clear();
    // From right to left, since a long line in rising order is taken for a function and thinned.
    for (std::size_t left = slices.size(); left-- > 0;) {
      const auto& slice = slices[left];
      if (slice.states.empty()) continue;
      const auto& states = slice.states[i];
      for (std::size_t first = 0, last = 0; first < states.size(); first = ++last) {
        while (last + 1 < states.size() && states[last + 1] - states[last] <= reach) ++last;
        add_to(line, slice.value, states[first] - dot / 2);
        add_to(line, slice.value, states[last] + dot / 2);
        add_to(line, slice.value, kMissing);
      }
    }
    if (line.x.empty()) break;
  }
  return line;
}

/// Adds a slice for each of the values.
void add_slices(const Model& model, const RunOptions& options, std::size_t input,
                const std::vector<double>& values, std::size_t threads, std::vector<LateSlice>& slices) {
  const std::size_t first = slices.size();
  slices.resize(first + values.size());
  const Effort effort = model.is_map || model.uses_time() ? states_only() : kSurvey;
  attractor::survey(model, options, effort, values.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t point) {
                      LateSlice& slice = slices[first + point];
                      std::vector<double> inputs = model.values;
                      inputs[input] = slice.value = values[point];
                      record_late(orbit, attractor::classify(orbit, inputs), slice);
                    });
}

/// The even values from `low` to `high` at which a diagram shows the long run.
std::vector<double> diagram_values(const Model& model, double low, double high) {
  std::vector<double> values(model.is_map ? 901 : 241);
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = std::lerp(low, high, static_cast<double>(i) / static_cast<double>(values.size() - 1));
  return values;
}

std::vector<std::vector<Line>> lines_of(const Model& model, std::vector<LateSlice> slices) {
  std::ranges::sort(slices, {}, &LateSlice::value);
  for (LateSlice& slice : slices)
    for (auto& states : slice.states) std::ranges::sort(states);

  std::vector<std::vector<Line>> lines(std::min(model.variables, kMostPanels));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Line line = model.is_map || model.uses_time()
                    ? visits_line(slices, i, model.uses_time() ? "late states, once a season" : "late states")
                    : extremes_line(slices, i);
    if (!line.x.empty()) lines[i].push_back(std::move(line));
  }
  return lines;
}

/// A seasonal model's run at one value of the input.
struct SeasonalRun {
  double value = 0;
  Attractor found{};
  std::string regime{};
  attractor::Window late{};  ///< empty if the run stopped
};

Figure orbit_diagram(const Model& model, const RunOptions& options, std::size_t input,
                     const std::vector<SeasonalRun>& rising, std::size_t threads) {
  const double low = rising.front().value, high = rising.back().value;
  std::vector<double> gaps = diagram_values(model, low, high);
  const double reach = (gaps[1] - gaps[0]) / 2;
  std::vector<LateSlice> slices;
  for (const SeasonalRun& run : rising) {
    std::erase_if(gaps, [&](double value) { return std::abs(value - run.value) <= reach; });
    LateSlice& slice = slices.emplace_back(LateSlice{.value = run.value});
    for (std::size_t i = 0; i < std::min(run.late.extents.size(), kMostPanels); ++i)
      slice.states.push_back(run.late.run.column(i));
  }
  add_slices(model, options, input, gaps, threads, slices);

  const std::string& name = model.names[input];
  Figure figure{.name = "bifurcation",
                .title = fmt::format("{}: long-run behaviour against {}", model.name, name),
                .caption =
                    "The state at the start of each season, late in a run from the model's start. One "
                    "curve is a cycle of one season, two are a cycle of two, and a band never repeats.",
                .panel_height = model.variables == 1 ? 400.0 : 250.0};
  for (auto& lines : lines_of(model, std::move(slices)))
    figure.panels.push_back({.x = {.label = label_of(model, name), .low = low, .high = high},
                             .y = {label_of(model, model.names[figure.panels.size()])},
                             .lines = std::move(lines)});
  return figure;
}

DataFrame late_seasons_frame(const Model& model, std::size_t input, const std::vector<SeasonalRun>& runs) {
  Strings header{varied_heading(model, input, {"period"}), "period"};
  for (std::size_t i = 0; i < model.variables; ++i) header.push_back(model.names[i]);
  DataFrame frame(header);
  for (const SeasonalRun& run : runs) {
    // A run that stopped has no states, but keeps a row.
    const bool stopped = run.late.extents.empty();
    for (std::size_t row = 1; row < (stopped ? 2 : run.late.run.rows()); ++row) {
      frame.number(run.value).number(run.found.period);
      for (std::size_t i = 0; i < model.variables; ++i)
        frame.number(stopped ? kMissing : run.found.extents[i].gone ? 0 : run.late.at(row, i));
      frame.end_row();
    }
  }
  return frame;
}

TextTable regime_stretches(const std::string& name, const std::vector<SeasonalRun>& rising) {
  TextTable table{fmt::format("The long run against {}, at {} values", name, rising.size()),
                  {"from", "to", "regime"}};
  for (const SeasonalRun& run : rising) {
    if (table.rows.empty() || table.rows.back()[2] != run.regime)
      table.rows.push_back({rounded(run.value), "", run.regime});
    table.rows.back()[1] = rounded(run.value);
  }
  return table;
}

}  // namespace

std::vector<std::vector<Line>> long_run_lines(const Model& model, const RunOptions& options,
                                              std::size_t input, double from, double to,
                                              std::size_t threads) {
  std::vector<LateSlice> slices;
  add_slices(model, options, input, diagram_values(model, std::min(from, to), std::max(from, to)), threads,
             slices);
  return lines_of(model, std::move(slices));
}

SeasonalSurvey survey_seasons(const Model& model, const RunOptions& options, std::size_t input,
                              const std::vector<double>& values, bool with_diagram, std::size_t threads) {
  const bool populations = steady::looks_like_populations(model);
  std::vector<SeasonalRun> runs(values.size());
  attractor::survey(model, options, kSurvey, runs.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t point) {
                      SeasonalRun& run = runs[point];
                      std::vector<double> inputs = model.values;
                      inputs[input] = run.value = values[point];
                      run.found = attractor::classify(orbit, inputs);
                      run.regime = regime_of(orbit, run.found, populations).name;
                      if (!run.found.extents.empty()) run.late = late_iterations(orbit, run.found);
                      if (orbit.stop) run.late = {};
                    });

  SeasonalSurvey result{.states = late_seasons_frame(model, input, runs)};
  std::ranges::sort(runs, {}, &SeasonalRun::value);
  result.stretches = regime_stretches(model.names[input], runs);
  if (with_diagram) result.orbit_diagram = orbit_diagram(model, options, input, runs, threads);
  return result;
}

}  // namespace tercafs
