#pragma once

#include <cstdint>
#include <optional>

#include "comparison/language/model.hpp"

namespace tercafs {

constexpr double kDefaultStep = 0.05;  ///< XPPAUT's

/// What a user asks for. Whatever is absent comes from the model file, or has a default.
struct RunRequest {
  std::optional<Method> method{};
  std::optional<double> dt{}, until{}, every{}, max_steps{};
  double tolerance = 1e-10;  ///< of rk45, relative
  double max_events = 1e7;   ///< of one ssa run
  double extinct_below = 0;
  std::uint64_t seed = 1;
  std::size_t runs = 1;
  std::optional<double> max_step{};  ///< of the adaptive methods
  /// Asks for the default method for equations, whatever `method` or the model's file names.
  bool adaptive = false;
};

/// A request made complete and checked.
struct RunOptions {
  Method method = Method::rk45;
  std::vector<double> times{};  ///< of the rows, in order: the first is the start and the last the end
  double dt = 0;
  double tolerance = 1e-10, max_steps = 1e7, max_events = 1e7, extinct_below = 0;
  std::uint64_t seed = 1;
  double max_step = kInfinity;
  /// Unless rk45 was asked for by name, it stands for the default method: a Runge-Kutta pair of higher order,
  /// and the stiff method where that is needed.
  bool by_name = false;
};

/// Throws an InputError if the method does not suit the model, or the work is past a limit.
RunOptions plan_run(const Model& model, const RunRequest& request = {});

inline bool is_adaptive(Method method) { return method == Method::rk45 || method == Method::stiff; }
inline bool counts_individuals(Method method) { return method == Method::ssa || method == Method::tau; }
inline bool is_random(const Model& model, Method method) {
  return counts_individuals(method) || !model.shocks.empty() || !model.draws.empty();
}

/// A start as a whole number of individuals, forgiving rounding. None if it is no such number.
std::optional<double> whole_count(double start);
/// Throws an InputError unless every start suits the method.
void check_starts(const Model& model, Method method);

/// The model without its shocks and noise, with the default method for it: what its random runs scatter
/// around.
std::pair<Model, RunOptions> deterministic_version(Model model, RunOptions options);

}  // namespace tercafs
