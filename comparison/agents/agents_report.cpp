#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "comparison/agents/agents.hpp"
#include "comparison/language/catalogue.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {
namespace {

std::vector<Figure> count_figures(const AgentSettings& settings, const AgentRun& run) {
  const double b = run.exposure > 0 ? run.measured_b() : settings.well_mixed_b();
  Model model = load_model("lv");
  for (const auto& [name, value] : {std::pair{"a", settings.a},
                                    {"b", b},
                                    {"c", settings.c},
                                    {"d", settings.alpha * b},
                                    {"x", settings.sheep},
                                    {"y", settings.wolves}})
    model.set(name, value);
  RunOptions options = plan_run(model, {.until = run.t.back(), .max_steps = 1e6});
  const Trajectory smooth = simulate(model, options);
  options.times.resize(smooth.rows());
  const std::string theirs = "Lotka-Volterra with the measured b";
  const bool explodes = std::ranges::max(run.sheep) > 50 * std::max(1.0, settings.sheep);
  const auto through_time = [&](const char* name, const std::vector<double>& counts, std::size_t column,
                                bool log) {
    return Panel{"",
                 {"year"},
                 {name, log, true},
                 {{theirs, options.times, smooth.column(column), kBlack, Stroke::dashed},
                  {"agents", run.t, counts, static_cast<int>(column), Stroke::solid}}};
  };
  const Panel portrait{"",
                       {"sheep", explodes, true},
                       {"wolves", false, true},
                       {{theirs, smooth.column(0), smooth.column(1), kBlack, Stroke::dashed},
                        {"agents", run.sheep, run.wolves, 0, Stroke::line_and_markers}}};
  const Panel rate{"",
                   {"year"},
                   {"b (a sheep, a wolf, a year)", false, true},
                   {{"well mixed",
                     {0, run.t.back()},
                     {settings.well_mixed_b(), settings.well_mixed_b()},
                     kBlack,
                     Stroke::dashed},
                    {"measured", run.t, run.b, 2, Stroke::line_and_markers}}};
  return {{"counts",
           "Sheep and wolves",
           "Counts at the end of each year.",
           {through_time("sheep", run.sheep, 0, explodes), through_time("wolves", run.wolves, 1, false)},
           1,
           960,
           210},
          {"phase",
           "Phase portrait",
           "One point a year. Chance, and the delay of yearly births, carry the agents off the equations' "
           "closed orbit.",
           {portrait},
           1,
           640,
           420},
          {"predation",
           "The predation rate b",
           "Sheep eaten over sheep times wolves. It falls below the well-mixed value when sheep abound, "
           "since a wolf takes one a day.",
           {rate},
           1,
           960,
           240}};
}

Line animal_markers(const char* name, const std::vector<Place>& animals, double side, int ink,
                    Stroke stroke) {
  constexpr std::size_t kMostShown = 4000;
  const std::size_t stride = 1 + animals.size() / kMostShown;
  Line line{
      fmt::format("{} {}{}", animals.size(), name, stride > 1 ? fmt::format(" (1 in {} shown)", stride) : ""),
      {},
      {},
      ink,
      stroke};
  for (std::size_t i = 0; i < animals.size(); i += stride) {
    line.x.push_back(animals[i].x / kTorusSide * side);
    line.y.push_back(animals[i].y / kTorusSide * side);
  }
  return line;
}

}  // namespace

DataFrame agents_frame(const AgentRun& run) {
  DataFrame frame({"t", "sheep", "wolves", "b"});
  for (std::size_t i = 0; i < run.t.size(); ++i)
    frame.numbers(std::array{run.t[i], run.sheep[i], run.wolves[i], run.b[i]}).end_row();
  return frame;
}

Report agents_report(const AgentSettings& settings, const AgentRun& run) {
  Report report{"Wolves and sheep"};
  report.stop = run.stop;
  TextTable counts{fmt::format("Counts over {} years", run.t.back()),
                   {"", "start", "least", "most", "final"}};
  for (const auto& [name, series] : {std::pair{"sheep", &run.sheep}, {"wolves", &run.wolves}})
    counts.rows.push_back({name, exact(series->front()), exact(std::ranges::min(*series)),
                           exact(std::ranges::max(*series)), exact(series->back())});
  const auto summary = run.summary();
  report.results = {counts,
                    {"Predation and swings",
                     {},
                     {{"b, measured", run.exposure > 0 ? rounded(run.measured_b()) : "none"},
                      {"b, if well mixed", rounded(settings.well_mixed_b())},
                      {"swing (0 steady, 1 a crash)", fmt::format("{:.3f}", summary[3])}}}};
  if (!std::isnan(summary.back()))
    report.notes = {fmt::format("{} by year {}.",
                                run.sheep[static_cast<std::size_t>(summary.back())] == 0
                                    ? "No sheep were left"
                                    : "No wolves were left",
                                summary.back())};
  report.inputs = {settings_table(settings)};
  report.figures = count_figures(settings, run);
  return report;
}

Figure map_figure(const AgentSettings& settings, const World& world, double year) {
  Panel panel{"",
              {.label = "metres", .low = 0, .high = settings.side},
              {.label = "metres", .low = 0, .high = settings.side}};
  panel.lines = {animal_markers("sheep", world.sheep, settings.side, 0, Stroke::dots),
                 animal_markers("wolves", world.wolves, settings.side, 1, Stroke::markers)};
  if (settings.wood > 0) {
    const auto cells = static_cast<std::size_t>(std::min<std::uint64_t>(world.woods().patches_a_side(), 150));
    const auto middle = [&](std::size_t i) {
      return static_cast<std::uint32_t>((static_cast<double>(i) + 0.5) / static_cast<double>(cells) *
                                        kTorusSide);
    };
    panel.heat = {"", cells};
    for (std::size_t i = 0; i < cells * cells; ++i)
      panel.heat->values.push_back(world.woods().cover({middle(i % cells), middle(i / cells)}) ? 1 : 0);
  }
  return {"map",
          fmt::format("Year {}", year),
          "Where the animals are. Green patches are wood, and each edge joins the opposite one.",
          {panel},
          1,
          620,
          520};
}

}  // namespace tercafs
