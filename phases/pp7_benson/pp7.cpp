#include "phases/pp7_benson/pp7.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "common/deck/deck.hpp"
#include "common/range.hpp"
#include "phases/pp7_benson/panels.hpp"
#include "phases/words.hpp"

namespace tercafs {
namespace {

/// The paper's AMAX: the largest count of any population in any zone.
double amax_of(const Tape& tape) {
  double amax = 0;
  for (const double count : tape.counts) amax = count > amax ? count : amax;
  return amax;
}

double peak_of(const Line& line) {
  double peak = 0;
  for (const double y : line.y) peak = y > peak ? y : peak;
  return peak;
}

/// Curves that lie along the axis cannot be told apart, so the highest of them speaks for all.
void name_low_curves_together(std::vector<Line>& lines, double amax) {
  constexpr std::size_t kMostNames = 32;
  std::vector<double> peaks(lines.size());
  std::ranges::transform(lines, peaks.begin(), peak_of);
  std::ranges::sort(peaks, std::greater{});
  const double low = std::max(amax / 60, peaks.size() > kMostNames ? peaks[kMostNames] : 0);

  Strings names;
  Line* highest = nullptr;
  for (Line& line : lines) {
    if (peak_of(line) > low) continue;
    names.push_back(std::exchange(line.label, ""));
    if (highest == nullptr || peak_of(line) > peak_of(*highest)) highest = &line;
  }
  if (highest == nullptr) return;

  const std::size_t count = names.size();
  names.resize(std::min<std::size_t>(count, 4));
  while (names.size() > 1 && join(names).size() > 24) names.pop_back();
  highest->label =
      join(names) + (count > names.size() ? fmt::format(" and {} more", count - names.size()) : "");
}

/// The graph that the paper describes: every population of a zone against one ordinate.
Panel pen_graph(const Plotter& plotter, std::size_t zone) {
  const Tape& tape = plotter.tape;
  const double amax = amax_of(tape);
  Panel panel = time_panel(
      plotter,
      fmt::format("AMAX = {}. Within a cycle, young rise only by changing zone or class.", rounded(amax)),
      "animals or eggs", true);
  panel.y.low = 0;
  panel.y.high = amax > 0 ? amax : 1;

  for (const Stage stage : kStages) {
    for (std::size_t c = 0; c < tape.classes.size(); ++c) {
      Line line = trace(plotter, zone, stage, c);
      line.label += std::array{"", " eggs", " burrow eggs", " young"}[static_cast<std::size_t>(stage)];
      line.ink = kBlack;
      if (peak_of(line) > 0) panel.lines.push_back(std::move(line));
    }
  }
  name_low_curves_together(panel.lines, amax);
  return panel;
}

/// Young that arrive from another zone would seem to multiply, but for their dwindling total above them.
void add_young_of_all_zones(Panel& panel, const Plotter& plotter, const std::vector<std::size_t>& classes) {
  const Tape& tape = plotter.tape;
  panel.title += " (they move; none is born)";
  if (tape.zones.size() == 1 || classes.size() > kInks) return;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    Line line = sampled(plotter, true,
                        [&](std::size_t step) { return total_at(tape, step, Stage::young, classes[i]); });
    keep_within(line, plotter, tape.young);
    line.ink = static_cast<int>(i);
    line.stroke = Stroke::thin;
    panel.lines.push_back(std::move(line));
  }
  panel.lines.push_back({.label = "all zones", .ink = kGrey, .stroke = Stroke::thin});
}

Panel stage_panel(const Plotter& plotter, std::size_t zone, Stage stage, bool carnivores) {
  const Tape& tape = plotter.tape;
  const auto index = static_cast<std::size_t>(stage);
  Panel panel =
      time_panel(plotter,
                 fmt::format("{}: {}", carnivores ? "Carnivores" : "Herbivores",
                             std::array{"adults", "eggs in the open", "eggs in burrows", "young"}[index]),
                 std::array{"animals", "eggs", "eggs", "animals"}[index], stage == Stage::adult);
  std::vector<std::size_t> classes;
  for (std::size_t c = 0; c < tape.classes.size(); ++c) {
    if (is_carnivore_class(tape.classes[c]) != carnivores) continue;
    panel.lines.push_back(trace(plotter, zone, stage, c));
    panel.lines.back().label = class_label(tape.classes[c]);
    panel.lines.back().ink = static_cast<int>(classes.size());
    classes.push_back(c);
  }
  fade_minor_lines(panel);
  if (stage == Stage::young && plotter.steps_a_point == 1 && !classes.empty())
    add_young_of_all_zones(panel, plotter, classes);
  return panel;
}

Panel plant_panel(const Plotter& plotter, std::size_t zone) {
  const Tape& tape = plotter.tape;
  Line line =
      sampled(plotter, false, [&](std::size_t step) { return tape.plants[step * tape.zones.size() + zone]; });
  line.ink = 2;
  line.stroke = Stroke::solid;
  Panel panel = time_panel(plotter, "Plants", "rations", false);
  panel.lines = {line};
  return panel;
}

}  // namespace

std::vector<Figure> pp7(const Tape& tape, const std::string& title, bool pen) {
  if (tape.steps() == 0) return {};
  const Plotter plotter = plotter_for(tape, title, pen);
  std::vector<Figure> figures;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) figures.push_back(benson(plotter, zone));
  if (!pen) share_scales(figures, tape);
  return figures;
}

Figure benson(const Plotter& plotter, std::size_t zone) {
  const Tape& tape = plotter.tape;
  Figure figure{.name = fmt::format("figure{}", zone + 1),
                .title = fmt::format("Figure {}. The {} zone{}{}", zone + 1, tape.zones[zone],
                                     plotter.title.empty() ? "" : ": ", plotter.title),
                .pen = plotter.pen};
  if (plotter.pen) {
    figure.caption = fmt::format(
        "Every population of the {} zone against one ordinate, which ends at AMAX, the largest count in any "
        "zone. The curves that lie along the axis share a name. {}",
        tape.zones[zone], time_caption(plotter));
    figure.panels = {pen_graph(plotter, zone)};
    figure.panel_height = 720;
    return figure;
  }

  const auto carnivores = static_cast<std::size_t>(std::ranges::count_if(tape.classes, is_carnivore_class));
  figure.caption = fmt::format(
      "Counts in the {} zone. Each panel has the same scale in every zone's figure. Adults and young also "
      "rise "
      "and fall by changing zone, and carnivores by passing between fed and underfed. {}",
      tape.zones[zone], time_caption(plotter));
  figure.columns = carnivores == 0 || carnivores == tape.classes.size() ? 1U : 2U;
  figure.panel_height = 170;
  for (const Stage stage : kStages)
    if (tape.has_stage(stage))
      for (const bool kind : {true, false}) figure.panels.push_back(stage_panel(plotter, zone, stage, kind));
  std::erase_if(figure.panels, [](const Panel& panel) { return panel.lines.empty(); });
  if (!tape.plants.empty()) figure.panels.push_back(plant_panel(plotter, zone));
  return figure;
}

Line trace(const Plotter& plotter, std::size_t zone, Stage stage, std::size_t c) {
  const Tape& tape = plotter.tape;
  Line line = sampled(plotter, stage != Stage::adult,
                      [&](std::size_t step) { return tape.at(step, zone, stage, c); });
  line.label = tape.classes[c];
  if (stage != Stage::adult) keep_within(line, plotter, stage == Stage::young ? tape.young : tape.eggs);
  return line;
}

}  // namespace tercafs
