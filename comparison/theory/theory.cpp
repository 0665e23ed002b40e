#include "comparison/theory/theory.hpp"
#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "comparison/analysis/long_run/steady_cycle.hpp"
#include "comparison/theory/competition.hpp"
#include "comparison/theory/growth.hpp"
#include "comparison/theory/lags.hpp"
#include "comparison/theory/lotka_volterra.hpp"
#include "comparison/theory/seasons.hpp"
#include "comparison/theory/stability.hpp"

namespace tercafs {
namespace {

TextTable measured_cycle(const Evidence& evidence) {
  const Model& model = evidence.model;
  const bool too_slow =
      evidence.run.stiff && evidence.options.by_name && evidence.options.method == Method::rk45;
  if (too_slow || evidence.ensemble != nullptr || evidence.run.stop) return {};
  return swing_table(model, evidence.options, static_cast<double>(evidence.run.steps));
}

}  // namespace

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
      {"nicholson-bailey", nicholson_bailey_theory},
      {"hutchinson", hutchinson_theory},
      {"seasonal-harvest", seasonal_harvest_theory},
      {"lv-birth-pulse", birth_pulse_theory},
      {"leslie", leslie_theory}};
  if (evidence.run.rows() == 0 || (evidence.ensemble != nullptr && evidence.ensemble->rows() == 0))
    return evidence.table;
  if (const auto module = modules.find(evidence.model.name);
      evidence.model.built_in && module != modules.end()) {
    module->second(evidence);
    return evidence.table;
  }
  return measured_cycle(evidence);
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
