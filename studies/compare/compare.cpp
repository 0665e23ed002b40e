#include "studies/compare/compare.hpp"
#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "common/parallel.hpp"
#include "comparison/language/catalogue.hpp"
#include "studies/compare/soundness.hpp"

namespace tercafs {
namespace {

Standing fit_contender(const Table& table, const Contender& contender, FitOptions options) {
  Standing standing{contender.label, "", load_model(contender.model)};
  for (const auto& [name, value] : contender.fixed) {
    standing.model.set(name, value);
    options.fixed.push_back(name);
  }
  standing.data = observe(table, standing.model.columns(), standing.model.variables, contender.map);
  options.profiles = false;
  standing.fit = fit_model(standing.model, standing.data, options);
  Strings labels;
  for (const auto& series : standing.data.series) labels.push_back(series.label);
  std::ranges::sort(labels);
  standing.group = join(labels, " + ");
  judge_fit(standing);
  return standing;
}

void rank_within_groups(std::vector<Standing>& standings) {
  for (Standing& standing : standings) {
    const double own = standing.fit.aicc();
    const auto is_unscored_rival = [&](const Standing& other) {
      return other.group == standing.group && other.soundness == Soundness::sound &&
             std::isnan(other.fit.aicc());
    };
    // Any rank would say that it beats a sound fit with which it was never compared.
    if (standing.soundness != Soundness::sound || std::ranges::any_of(standings, is_unscored_rival)) continue;
    standing.rank = 1;
    standing.delta_aicc = 0;
    for (const Standing& other : standings) {
      if (other.group != standing.group || other.soundness != Soundness::sound || !(other.fit.aicc() < own))
        continue;
      ++*standing.rank;
      standing.delta_aicc = std::max(standing.delta_aicc, own - other.fit.aicc());
    }
  }
  Strings groups;
  for (const Standing& standing : standings) groups.push_back(standing.group);
  std::ranges::stable_sort(standings, {}, [&](const Standing& standing) {
    return std::pair(find_name(groups, standing.group), standing.rank.value_or(99));
  });
}

}  // namespace

std::vector<Contender> contenders_for(const Table& table, const ColumnMap& map) {
  const std::size_t time = find_time_column(table, map);
  std::map<std::string, std::string> roles;
  const Strings known{"n", "x", "y", "n1", "n2"};
  for (const auto& [name, column] : map) {
    if (lower(name) == "t") continue;
    if (!find_name(known, name))
      throw InputError(
          fmt::format("--map {}={}: the names are t, n (one population), x and y (prey and predator), n1 and "
                      "n2 (competitors)",
                      name, column));
    roles[lower(name)] = table.columns[require_column(table, column)].name;
  }
  for (const auto& name : roles.empty() ? known : Strings{})
    if (const auto column = table.find(name); column && column != time) roles[name] = name;
  Strings series;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (i != time && table.has_numbers(i)) series.push_back(table.columns[i].name);

  std::vector<Contender> contenders;
  const std::pair<std::string, std::string> clock{"t", table.columns[time].name};
  const auto alone = [&](const std::string& column) {
    for (const char* model : {"malthus", "verhulst"})
      contenders.push_back({model, model, {clock, {"n", column}}});
  };
  const auto competing = [&](const std::string& a, const std::string& b) {
    contenders.push_back({"competition", "competition", {clock, {"n1", a}, {"n2", b}}});
  };
  const auto hunting = [&](const std::string& prey, const std::string& predator, const std::string& label) {
    contenders.push_back({label, "lv", {clock, {"x", prey}, {"y", predator}}});
  };
  if (roles.empty()) {
    if (series.empty() || series.size() > 2)
      throw InputError(
          fmt::format("{}: there are {} series ({}); say which to use with --map n=COLUMN, or --map x=PREY "
                      "--map y=PREDATOR, or --map n1=COLUMN --map n2=COLUMN",
                      table.name, series.size(), shorten(join(series), 200)));
    std::ranges::sort(series, {}, upper);
    std::ranges::for_each(series, alone);
    if (series.size() == 1) return contenders;
    competing(series[0], series[1]);
    for (std::size_t i = 0; i < 2; ++i)
      hunting(series[i], series[1 - i], fmt::format("lv ({} as prey)", series[i]));
    return contenders;
  }
  for (const char* role : {"n", "x", "n1", "n2"})
    if (roles.contains(role) && std::ranges::none_of(contenders, [&](const Contender& other) {
          return other.map[1].second == roles[role];
        }))
      alone(roles[role]);
  if (roles.contains("n1") != roles.contains("n2") || (roles.contains("y") && !roles.contains("x")))
    throw InputError("--map: n1 goes with n2, and the predator y with its prey x");
  if (roles.contains("n1")) competing(roles["n1"], roles["n2"]);
  if (roles.contains("y") && !roles.contains("n1")) competing(roles["x"], roles["y"]);
  if (roles.contains("y")) hunting(roles["x"], roles["y"], "lv");
  return contenders;
}

Comparison compare(const Table& table, const std::vector<Contender>& contenders, const FitOptions& options,
                   std::size_t threads) {
  Comparison comparison;
  std::vector<Standing> fitted(contenders.size());
  Strings faults(contenders.size());
  const auto work = [&](std::size_t i, std::size_t) {
    try {
      fitted[i] = fit_contender(table, contenders[i], options);
    } catch (const InputError& error) {
      faults[i] = error.what();
    }
  };
  run_in_order(contenders.size(), threads, work, [&](std::size_t i, std::size_t) {
    if (faults[i].empty())
      comparison.standings.push_back(std::move(fitted[i]));
    else
      comparison.notes.push_back(fmt::format("{} is left out: {}.", contenders[i].label, faults[i]));
    return true;
  });
  if (comparison.standings.empty()) throw InputError(faults[0]);
  rank_within_groups(comparison.standings);
  return comparison;
}

}  // namespace tercafs
