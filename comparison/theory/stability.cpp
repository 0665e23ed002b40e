#include "comparison/theory/stability.hpp"
#include <cmath>

#include <fmt/format.h>

#include "comparison/analysis/long_run/steady_cycle.hpp"

namespace tercafs {

double hopf_capacity(double a, double h, double e, double m) {
  return 1 / (a * h) + 2 * m / (a * (e - m * h));
}

double least_stabilising_interference(double fecundity) {
  return 1 - (fecundity - 1) / (fecundity * std::log(fecundity));
}

void rosenzweig_macarthur_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"r", "K", "a", "h", "e", "m", "x", "y"})) return;
  const double x = model["m"] / (model["a"] * (model["e"] - model["m"] * model["h"]));
  if (x <= 0 || x >= model["K"]) {
    evidence.add("outcome", "the predators starve");
    return evidence.add_resting_state({model["K"], 0});
  }
  const double y = model["r"] * (1 - x / model["K"]) * (1 + model["a"] * model["h"] * x) / model["a"];
  const double hopf = hopf_capacity(model["a"], model["h"], model["e"], model["m"]);
  evidence.add("Hopf point: cycles if K is above", hopf);
  if (model["K"] <= hopf) return evidence.add_resting_state({x, y});
  const auto steady = evidence.ensemble != nullptr || evidence.run.stop
                          ? std::nullopt
                          : steady_cycle(model, evidence.options, static_cast<double>(evidence.run.steps));
  evidence.add("outcome", "a limit cycle",
               steady ? fmt::format("a cycle of period {:.{}g}", steady->cycle.period, steady->digits) : "");
  evidence.add("x at the unstable equilibrium", x);
  evidence.add("y at the unstable equilibrium", y);
}

void nicholson_bailey_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"Q", "h", "p"}) || model["F"] <= 1 || model["m"] >= 1) return;
  const double least = least_stabilising_interference(model["F"]);
  const double parasites = std::pow(std::log(model["F"]) / model["Q"], 1 / (1 - model["m"]));
  evidence.add("stable if m is above", least);
  if (model["m"] <= least) return evidence.add("outcome", "the swings grow");
  evidence.add_resting_state({parasites * model["F"] / (model["F"] - 1), parasites});
}

}  // namespace tercafs
