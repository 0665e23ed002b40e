#include "comparison/analysis/long_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/io/csv.hpp"
#include "comparison/analysis/varied_heading.hpp"
#include "comparison/attractor/judge.hpp"
#include "comparison/attractor/survey.hpp"
#include "comparison/model/labels.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostPanels = 4;
constexpr int kLongRunInk = 2;

/// States are recorded whatever their kind, so the costly test for chaos is left out.
Effort states_only() {
  Effort effort = kSurvey;
  effort.laps = 0;
  return effort;
}

/// What is left late in the run at one value of the input.
struct LateSlice {
  double value = 0;
  std::vector<std::vector<double>> states{};  ///< for each variable; empty if there is nothing to draw
};

/// A row for each step or season: once round a cycle, and otherwise a long stretch.
attractor::Window late_beats(attractor::Orbit& orbit, const Attractor& found) {
  const double beats = found.kind == Attractor::Kind::equilibrium ? 1
                       : found.kind == Attractor::Kind::cycle ? std::ceil(found.period / orbit.beat() - 1e-6)
                       : orbit.model.is_map                   ? 1000
                                                              : 120;
  return orbit.advance(beats * orbit.beat(), static_cast<std::size_t>(beats));
}

void record_late(attractor::Orbit& orbit, const Attractor& found, LateSlice& slice) {
  const bool at_rest = found.kind == Attractor::Kind::equilibrium;
  if (found.extents.empty() || (at_rest && !orbit.model.uses_time())) return;
  const std::size_t panels = std::min(orbit.size(), kMostPanels);

  if (orbit.model.is_map || orbit.season > 0) {
    const auto window = late_beats(orbit, found);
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

}  // namespace

std::vector<std::vector<Line>> long_run_lines(const Model& model, const RunOptions& options,
                                              std::size_t input, double from, double to,
                                              std::size_t threads) {
  const bool in_beats = model.is_map || model.uses_time();
  std::vector<LateSlice> slices(model.is_map ? 901 : in_beats ? 301 : 241);
  const Effort effort = in_beats ? states_only() : kSurvey;
  attractor::survey(model, options, effort, slices.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t point) {
                      LateSlice& slice = slices[point];
                      std::vector<double> values = model.values;
                      values[input] = slice.value =
                          std::lerp(std::min(from, to), std::max(from, to),
                                    static_cast<double>(point) / static_cast<double>(slices.size() - 1));
                      record_late(orbit, attractor::judge(orbit, values), slice);
                      for (auto& states : slice.states) std::ranges::sort(states);
                    });

  std::vector<std::vector<Line>> lines(std::min(model.variables, kMostPanels));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Line line = in_beats
                    ? visits_line(slices, i, model.uses_time() ? "late states, once a season" : "late states")
                    : extremes_line(slices, i);
    if (!line.x.empty()) lines[i].push_back(std::move(line));
  }
  return lines;
}

Figure orbit_diagram(const Model& model, const RunOptions& options, std::size_t input, double from, double to,
                     std::size_t threads) {
  const std::string& name = model.names[input];
  Figure figure{.name = "bifurcation",
                .title = fmt::format("{}: long-run behaviour against {}", model.name, name),
                .caption =
                    "The state at the start of each season, late in a run from the model's start. One "
                    "curve is a cycle of one season, two are a cycle of two, and a band never repeats.",
                .panel_height = model.variables == 1 ? 400.0 : 250.0};
  for (auto& lines : long_run_lines(model, options, input, from, to, threads))
    figure.panels.push_back(
        {.x = {.label = label_of(model, name), .low = std::min(from, to), .high = std::max(from, to)},
         .y = {label_of(model, model.names[figure.panels.size()])},
         .lines = std::move(lines)});
  return figure;
}

std::string late_seasons_csv(const Model& model, const RunOptions& options, std::size_t input,
                             const std::vector<double>& values, std::size_t threads) {
  std::vector<Attractor> attractors(values.size());
  std::vector<attractor::Window> windows(values.size());
  attractor::survey(model, options, states_only(), values.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t point) {
                      std::vector<double> inputs = model.values;
                      inputs[input] = values[point];
                      attractors[point] = attractor::judge(orbit, inputs);
                      if (!attractors[point].extents.empty())
                        windows[point] = late_beats(orbit, attractors[point]);
                      if (orbit.stop) windows[point] = {};
                    });

  Strings header{varied_heading(model, input, {"period"}), "period"};
  for (std::size_t i = 0; i < model.variables; ++i) header.push_back(model.names[i]);
  Csv csv(header);
  for (std::size_t point = 0; point < values.size(); ++point) {
    const Attractor& found = attractors[point];
    const attractor::Window& window = windows[point];
    // A run that stopped has no states, but keeps a row.
    const bool stopped = window.extents.empty();
    for (std::size_t row = 1; row < (stopped ? 2 : window.run.rows()); ++row) {
      csv.number(values[point]).number(found.period);
      for (std::size_t i = 0; i < model.variables; ++i)
        csv.number(stopped ? kMissing : found.extents[i].gone ? 0 : window.at(row, i));
      csv.end_row();
    }
  }
  return csv.str();
}

}  // namespace tercafs
