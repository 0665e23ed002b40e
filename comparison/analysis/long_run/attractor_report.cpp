#include "comparison/analysis/long_run/attractor_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tercafs {

void describe_attractor(const Model& model, const Attractor& found, Report& report) {
  using Kind = Attractor::Kind;
  TextTable table{.heading = "The long run from the model's start"};
  const auto add = [&](const std::string& name, const std::string& value) {
    table.rows.push_back({name, value});
  };
  add("kind", name_of(found.kind));
  if (found.season > 0) add("season", fmt::format("{:.8g}", found.season));
  if (found.kind == Kind::cycle) add("period", fmt::format("{:.8g}", found.period));
  if (found.kind == Kind::chaos)
    add("largest Lyapunov exponent", fmt::format("{:.4g} ± {:.1g}", found.lyapunov, found.lyapunov_error));
  else if (!std::isnan(found.lyapunov))
    add("largest Lyapunov exponent", fmt::format("{:.4g}", found.lyapunov));

  Strings absent, totals;
  for (std::size_t i = 0; i < found.extents.size() && found.kind != Kind::unsettled; ++i) {
    if (std::ranges::count(found.running_totals, i) > 0) {
      totals.push_back(model.names[i]);
      continue;
    }
    if (found.kind == Kind::equilibrium) add(model.names[i], rounded(found.extents[i].mean));
    if (found.kind == Kind::cycle) add("time mean of " + model.names[i], rounded(found.extents[i].mean));
    if (model.positive && found.extents[i].gone && model.values[i] == 0) absent.push_back(model.names[i]);
  }
  report.results.push_back(std::move(table));

  if (found.kind == Kind::unsettled)
    report.notes.push_back(fmt::format("The run is unsettled: {}.", found.doubt));
  if (!totals.empty())
    report.notes.push_back(fmt::format("The long run leaves out the running total in {}.", join(totals)));
  if (found.kind == Kind::equilibrium && found.lyapunov > 0)
    report.notes.emplace_back(
        "The run rests on an unstable equilibrium, and any disturbance leads away from it.");
  else if (!absent.empty())
    report.notes.push_back(
        fmt::format("The long run is without {}, which started at 0 and might invade.", join(absent)));
}

DataFrame attractor_frame(const Attractor& found) {
  DataFrame frame({"kind", "period", "lyapunov"});
  frame.spell_infinity(2);  // the exponent of a superstable cycle
  frame.text(name_of(found.kind)).number(found.period).number(found.lyapunov).end_row();
  return frame;
}

}  // namespace tercafs
