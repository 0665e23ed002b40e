#include "phases/pp7_benson/panels.hpp"

#include <algorithm>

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
  const double high = log ? largest : largest > 0 ? 1.05 * largest : 1;
  for (Figure& figure : figures) {
    Axis& axis = figure.panels[panel].y;
    axis = {axis.label + (log ? " (log scale)" : ""), log, false, low, high};
  }
}

}  // namespace

Plotter plotter_for(const Tape& tape, const std::string& title, bool pen) {
  return {.tape = tape,
          .title = title,
          .pen = pen,
          .steps_a_point = tape.steps() > kMostCyclesInFull * tape.i1 ? tape.i1 : 1};
}

Panel time_panel(const Plotter& plotter, std::string title, std::string unit, bool name_periods) {
  const Tape& tape = plotter.tape;
  Panel panel{.title = std::move(title), .x = {"cycle"}, .y = {std::move(unit)}};
  if (plotter.steps_a_point > 1) return panel;
  panel.x.label = tape.steps() > tape.i1 ? "step, over all cycles" : "step K";
  panel.spans = periods(tape, name_periods);
  return panel;
}

const char* time_caption(const Plotter& plotter) {
  return plotter.steps_a_point > 1 ? "Adults are each cycle's mean; eggs and young are each cycle's peak."
                                   : "The marked periods are mating (m), eggs (e) and young (y).";
}

Line sampled(const Plotter& plotter, bool peaks, const std::function<double(std::size_t step)>& count_at) {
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

void keep_within(Line& line, const Plotter& plotter, const std::optional<Period>& period) {
  if (plotter.steps_a_point > 1 || !period || period->end == period->first + 1) return;
  for (std::size_t step = 0; step < line.y.size(); ++step)
    if (const std::size_t k = step % plotter.tape.i1 + 1; k < period->first || k >= period->end)
      line.y[step] = kMissing;
}

double total_at(const Tape& tape, std::size_t step, Stage stage, std::size_t c) {
  double total = 0;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) total += tape.at(step, zone, stage, c);
  return total;
}

void share_scales(std::vector<Figure>& figures, const Tape& tape) {
  for (std::size_t panel = 0; panel < figures[0].panels.size(); ++panel)
    share_scale(figures, panel, tape.steps() > tape.i1);
}

}  // namespace tercafs
