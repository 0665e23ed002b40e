#include "comparison/theory/theory.hpp"
#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "comparison/theory/competition.hpp"
#include "comparison/theory/growth.hpp"
#include "comparison/theory/lotka_volterra.hpp"
#include "comparison/theory/stability.hpp"

namespace tercafs {

std::optional<Cycle> Evidence::cycle() const {
  return ensemble != nullptr || run.stop ? std::nullopt : find_cycle(model, options, stream);
}

bool Evidence::all_positive(std::initializer_list<std::string_view> names) const {
  return std::ranges::all_of(names, [&](auto name) { return model[name] > 0; });
}

void Evidence::add(const std::string& quantity, double theory, double simulation) {
  const auto text = [](double value) { return std::isfinite(value) ? fmt::format("{:.9g}", value) : ""; };
  if (std::isfinite(theory) || std::isfinite(simulation)) add(quantity, text(theory), text(simulation));
}

void Evidence::add_resting_state(std::initializer_list<double> state) {
  std::size_t i = 0;
  for (const double value : state) {
    add(model.names[i] + " in the long run", value, final_value(i));
    ++i;
  }
}

TextTable theory_table(Evidence evidence) {
  static const std::map<std::string, std::function<void(Evidence&)>> modules{
      {"malthus", birth_death_theory},
      {"birth-death", birth_death_theory},
      {"verhulst", verhulst_theory},
      {"verhulst-stochastic", stochastic_verhulst_theory},
      {"competition", competition_theory},
      {"competition-stochastic", stochastic_competition_theory},
      {"lv", lotka_volterra_theory},
      {"lv-harvest", lotka_volterra_theory},
      {"lv-logistic", logistic_prey_theory},
      {"rosenzweig-macarthur", rosenzweig_macarthur_theory},
      {"nicholson-bailey", nicholson_bailey_theory}};
  if (evidence.run.rows() == 0 || (evidence.ensemble != nullptr && evidence.ensemble->rows() == 0))
    return evidence.table;
  if (const auto module = modules.find(evidence.model.name);
      evidence.model.built_in && module != modules.end()) {
    module->second(evidence);
    return evidence.table;
  }
  TextTable table{"Measured cycle"};
  if (const auto cycle = is_random(evidence.model, evidence.options.method) || evidence.run.stiff
                             ? std::nullopt
                             : evidence.cycle();
      cycle && cycle->steady)
    table.rows = {
        {"period", rounded(cycle->period)},
        {fmt::format("share of the time {} is in the upper half of its swing", evidence.model.names[0]),
         fmt::format("{:.2f}", cycle->peak_width)}};
  return table;
}

std::function<double(std::span<const double>)> first_integral(const Model& model) {
  if (!model.built_in || (model.name != "lv" && model.name != "lv-harvest") ||
      !(model["x"] > 0 && model["y"] > 0))
    return {};
  return [system = LotkaVolterra::of(model)](std::span<const double> row) {
    return system.first_integral(row[0], row[1]);
  };
}

}  // namespace tercafs
