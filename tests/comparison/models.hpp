#pragma once

#include "comparison/language/catalogue.hpp"
#include "comparison/language/model_file.hpp"
#include "comparison/solvers/ensemble.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

using Settings = std::vector<std::pair<std::string, double>>;

inline Model model_with(const std::string& name, const Settings& settings = {}) {
  Model model = load_model(name);
  for (const auto& [input, value] : settings) model.set(input, value);
  return model;
}

inline Model model_from(const std::string& text) { return parse_model(text, "m.ode"); }

inline Trajectory run_of(const Model& model, const RunRequest& request = {}) {
  return simulate(model, plan_run(model, request));
}

inline Ensemble ensemble_of(const Model& model, const RunRequest& request) {
  return run_ensemble(model, plan_run(model, request), request.runs, 2);
}

}  // namespace tercafs::test
