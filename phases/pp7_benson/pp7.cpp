#include "phases/pp7_benson/pp7.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/deck.hpp"
#include "common/range.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostCyclesInFull = 12;

std::vector<Span> periods(const Tape& tape, bool labelled) {
  std::vector<Span> spans;
  for (std::size_t start = 0; start < tape.steps(); start += tape.i1) {
    const auto add = [&](const std::optional<Period>& period, const char* label, int ink) {
      if (period)
        spans.push_back({labelled ? label : "", static_cast<double>(start + period->first),
                         static_cast<double>(start + period->end), ink});
    };
    add(tape.mating, "mating", 3);
    add(tape.eggs, "eggs", 4);
    add(tape.young, "young", 5);
  }
  return spans;
}

/// Gives the same panel of every figure one scale: logarithmic if a linear one would flatten a curve's
/// history.
void share_scale(std::vector<Figure>& figures, std::size_t panel, bool many_cycles) {
  double largest = 0;
  double flattest = kInfinity;  // the usual height of the lowest curve
  double smallest = kInfinity;
  for (const Figure& figure : figures) {
    for (const Line& line : figure.panels[panel].lines) {
      std::vector<double> counts;
      std::ranges::copy_if(line.y, std::back_inserter(counts), [](double y) { return y > 0; });
      if (counts.empty()) continue;
      std::ranges::sort(counts);
      smallest = std::min(smallest, counts.front());
      largest = std::max(largest, counts.back());
      flattest = std::min(flattest, many_cycles ? counts[counts.size() / 2] : counts.back());
    }
  }
  const bool log = largest > (many_cycles ? 15 : 50) * flattest;
  const double low = log ? std::max({smallest, std::min(1.0, largest / 1e4)}) : 0;
  // The top is kept clear for the names of the periods.
  const double high = log ? largest * std::pow(largest / low, 0.12) : largest > 0 ? 1.16 * largest : 1;
  for (Figure& figure : figures) {
    Axis& axis = figure.panels[panel].y;
    axis = {axis.label + (log ? " (log scale)" : ""), log, false, low, high};
  }
}

/// A point for each step, or on a long tape the mean or the peak of each cycle.
Line sampled(const Plotter& plotter, bool peaks, const auto& count_at) {
  Line line;
  for (std::size_t first = 0; first < plotter.tape.steps(); first += plotter.steps_a_point) {
    const std::size_t end = std::min(first + plotter.steps_a_point, plotter.tape.steps());
    double sum = 0;
    double peak = count_at(first);
    for (std::size_t step = first; step < end; ++step) {
      sum += count_at(step);
      peak = std::max(peak, count_at(step));
    }
    line.x.push_back(static_cast<double>(line.x.size() + 1));
    line.y.push_back(peaks ? peak : sum / static_cast<double>(end - first));
  }
  return line;
}

Panel plant_panel(const Plotter& plotter, std::size_t zone, const Panel& like) {
  const Tape& tape = plotter.tape;
  Line line =
      sampled(plotter, false, [&](std::size_t step) { return tape.plants[step * tape.zones.size() + zone]; });
  line.ink = 2;
  line.stroke = Stroke::solid;
  return {.title = "Plants", .x = like.x, .y = {"rations"}, .lines = {line}, .spans = like.spans};
}

}  // namespace

std::vector<Figure> pp7(const Tape& tape, const std::string& title, bool pen) {
  if (tape.steps() == 0) return {};
  const Plotter plotter{tape, title, pen, tape.steps() > kMostCyclesInFull * tape.i1 ? tape.i1 : 1};
  std::vector<Figure> figures;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) figures.push_back(benson(plotter, zone));
  for (std::size_t panel = 0; panel < figures[0].panels.size(); ++panel)
    share_scale(figures, panel, tape.steps() > tape.i1);
  return figures;
}

Figure benson(const Plotter& plotter, std::size_t zone) {
  const Tape& tape = plotter.tape;
  const bool by_cycle = plotter.steps_a_point > 1;
  const auto carnivores = static_cast<std::size_t>(std::ranges::count_if(tape.classes, is_carnivore_class));
  Figure figure{
      .name = fmt::format("figure{}", zone + 1),
      .title = fmt::format("Figure {}. The {} zone{}{}", zone + 1, tape.zones[zone],
                           plotter.title.empty() ? "" : ": ", plotter.title),
      .caption = fmt::format(
          "Counts in the {} zone. Each panel has the same scale in every zone's figure. {}", tape.zones[zone],
          by_cycle ? "Adults are each cycle's mean; eggs and young are each cycle's peak."
                   : "The marked periods are mating (m), eggs (e) and young (y)."),
      .columns = carnivores == 0 || carnivores == tape.classes.size() ? 1U : 2U,
      .panel_height = 170,
      .pen = plotter.pen};
  for (const Stage stage : kStages) {
    if (!tape.has_stage(stage)) continue;
    for (const bool carnivore : {true, false}) {
      const auto index = static_cast<std::size_t>(stage);
      Panel panel{
          .title = fmt::format("{}: {}", carnivore ? "Carnivores" : "Herbivores",
                               std::array{"adults", "eggs in the open", "eggs in burrows", "young"}[index]),
          .x = {.label = by_cycle                 ? "cycle"
                         : tape.steps() > tape.i1 ? "step, over all cycles"
                                                  : "step K"},
          .y = {.label = std::array{"animals", "eggs", "eggs", "animals"}[index]}};
      for (std::size_t c = 0; c < tape.classes.size(); ++c) {
        if (is_carnivore_class(tape.classes[c]) != carnivore) continue;
        panel.lines.push_back(trace(plotter, zone, stage, c));
        panel.lines.back().ink = static_cast<int>(panel.lines.size() - 1);
      }
      if (panel.lines.empty()) continue;
      if (!by_cycle) panel.spans = periods(tape, stage == Stage::adult);
      fade_minor_lines(panel);
      figure.panels.push_back(std::move(panel));
    }
  }
  if (!tape.plants.empty()) figure.panels.push_back(plant_panel(plotter, zone, figure.panels[0]));
  return figure;
}

Line trace(const Plotter& plotter, std::size_t zone, Stage stage, std::size_t c) {
  const Tape& tape = plotter.tape;
  Line line = sampled(plotter, stage != Stage::adult,
                      [&](std::size_t step) { return tape.at(step, zone, stage, c); });
  line.label = tape.classes[c];
  // Eggs and young are drawn only while they exist, unless that would leave lone points.
  const auto& period = stage == Stage::young ? tape.young : tape.eggs;
  if (stage == Stage::adult || plotter.steps_a_point > 1 || !period || period->end == period->first + 1)
    return line;
  for (std::size_t step = 0; step < line.y.size(); ++step)
    if (const std::size_t k = step % tape.i1 + 1; k < period->first || k >= period->end)
      line.y[step] = kMissing;
  return line;
}

}  // namespace tercafs
