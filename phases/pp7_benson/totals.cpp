#include "phases/pp7_benson/totals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/deck.hpp"
#include "common/range.hpp"
#include "phases/pp7_benson/panels.hpp"
#include "phases/words.hpp"

namespace tercafs {
namespace {

/// The classes of each carnivore, or of each herbivore.
std::vector<std::vector<std::size_t>> species_on(const Tape& tape, bool carnivores) {
  std::vector<std::vector<std::size_t>> species;
  for (std::size_t c = 0; c < tape.classes.size(); ++c) {
    const std::string& name = tape.classes[c];
    if (is_carnivore_class(name) != carnivores) continue;
    const bool underfed = is_underfed_class(name);
    if (!underfed || species.empty()) species.emplace_back();
    species.back().push_back(c);
  }
  return species;
}

/// Each species has the ink that it has in the picture of the world, unless the herbivores would run out of
/// them.
int first_ink(const Tape& tape, bool carnivores) {
  const std::size_t hunters = species_on(tape, true).size();
  return carnivores || hunters + species_on(tape, false).size() > kInks ? 0 : static_cast<int>(hunters);
}

Panel adult_totals(const Plotter& plotter, bool carnivores) {
  const Tape& tape = plotter.tape;
  Panel panel =
      time_panel(plotter, carnivores ? "Carnivores: adults" : "Herbivores: adults", "animals", true);
  const auto species = species_on(tape, carnivores);
  int ink = first_ink(tape, carnivores);
  for (const auto& classes : species) {
    const auto add = [&](std::string label, const std::vector<std::size_t>& summed, Stroke stroke) {
      Line line = sampled(plotter, false, [&](std::size_t step) {
        double adults = 0;
        for (const std::size_t c : summed) adults += tape.adults(step, c);
        return adults;
      });
      panel.lines.push_back({std::move(label), std::move(line.x), std::move(line.y), ink, stroke});
    };
    const std::string name = species_label(tape.classes[classes[0]]);
    // A carnivore's total shows that the fed which leave their class have not died.
    const bool by_class = classes.size() == 2 && 3 * species.size() <= kInks;
    add(by_class ? name + ", all" : name, classes, by_class ? Stroke::solid : Stroke::own_dashes);
    for (std::size_t i = 0; i < 2 && by_class; ++i)
      add(class_label(tape.classes[classes[i]]), {classes[i]}, i == 0 ? Stroke::dashed : Stroke::thin);
    ++ink;
  }
  return panel;
}

double brood_at(const Tape& tape, std::size_t step, const std::vector<std::size_t>& classes) {
  double brood = 0;
  for (const Stage stage : {Stage::egg_open, Stage::egg_burrow, Stage::young})
    for (const std::size_t c : classes)
      if (const double count = total_at(tape, step, stage, c); !std::isnan(count)) brood += count;
  return brood;
}

/// By species, since young carnivores pass between the fed and the underfed class. So a brood only dwindles.
Panel brood_totals(const Plotter& plotter, bool carnivores) {
  const Tape& tape = plotter.tape;
  Panel panel =
      time_panel(plotter, carnivores ? "Carnivores: eggs, then young" : "Herbivores: eggs, then young",
                 "eggs or young", false);
  std::optional<Period> period = tape.eggs ? tape.eggs : tape.young;
  if (period && tape.young && tape.has_stage(Stage::young)) period->end = tape.young->end;

  for (const auto& classes : species_on(tape, carnivores)) {
    Line line = sampled(plotter, true, [&](std::size_t step) { return brood_at(tape, step, classes); });
    keep_within(line, plotter, period);
    line.label = species_label(tape.classes[classes[0]]);
    line.ink = first_ink(tape, carnivores) + static_cast<int>(panel.lines.size());
    panel.lines.push_back(std::move(line));
  }
  return panel;
}

std::string opening_of(const Tape& tape) {
  Strings kinds;
  Strings changes;
  for (const bool carnivores : {true, false}) {
    const auto species = species_on(tape, carnivores);
    if (species.empty()) continue;
    double first = 0;
    double last = 0;
    for (const auto& classes : species) {
      for (const std::size_t c : classes) {
        first += tape.adults(0, c);
        last += tape.adults(tape.steps() - 1, c);
      }
    }
    const char* kind = carnivores ? "carnivore" : "herbivore";
    kinds.push_back(fmt::format("{} {} species", species.size(), kind));
    changes.push_back(
        fmt::format("the adult {}s go from {} to {}", kind, head_count(first), head_count(last)));
  }
  const bool whole_cycles = tape.steps() > tape.i1 && tape.steps() % tape.i1 == 0;
  return fmt::format(
      "This report follows {} through {} in {}, in our reconstruction of Tercafs's model of 1970. "
      "Over that time {}.",
      join(kinds, " and "),
      whole_cycles ? counted(tape.steps() / tape.i1, "cycle") : counted(tape.steps(), "step"),
      counted(tape.zones.size(), "zone"), join(changes, ", and "));
}

}  // namespace

Figure totals_figure(const Tape& tape, const std::string& title) {
  const Plotter plotter = plotter_for(tape, title, false);
  std::vector<Figure> figures{
      {.name = "totals",
       .title = fmt::format("All zones together{}{}", title.empty() ? "" : ": ", title),
       .caption =
           fmt::format("Totals over all zones, so that only births, deaths, hunger and growing up move a "
                       "curve. A carnivore that goes hungry moves from the fed class to the underfed. {}",
                       time_caption(plotter)),
       .columns = species_on(tape, true).empty() || species_on(tape, false).empty() ? 1U : 2U,
       .panel_height = 190}};
  auto& panels = figures[0].panels;

  for (const bool carnivores : {true, false}) panels.push_back(adult_totals(plotter, carnivores));
  if (tape.has_stage(Stage::egg_open) || tape.has_stage(Stage::young))
    for (const bool carnivores : {true, false}) panels.push_back(brood_totals(plotter, carnivores));
  std::erase_if(panels, [](const Panel& panel) { return panel.lines.empty(); });
  std::ranges::for_each(panels, fade_minor_lines);
  share_scales(figures, tape);
  return std::move(figures[0]);
}

void open_with_totals(Report& report, const Tape& tape) {
  if (tape.steps() == 0) return;
  report.opening = opening_of(tape);
  report.figures.insert(report.figures.begin(), totals_figure(tape, report.title));
  report.leading_figures = 1;
}

}  // namespace tercafs
