#pragma once

#include "comparison/solvers/run_options.hpp"

namespace tercafs {

/// The name of the default method for equations, which has no Method of its own.
constexpr std::string_view kAdaptiveName = "adaptive";

/// A method as a user names it.
struct MethodChoice {
  std::optional<Method> method{};  ///< absent if it is left to the model
  bool adaptive = false;           ///< rk45 stands for the default method, whatever the model asks for

  bool operator==(const MethodChoice&) const = default;
};

/// The name by which a user asks for the method of a run.
inline std::string chosen_name(const RunOptions& options) {
  return options.method == Method::rk45 && !options.by_name ? std::string(kAdaptiveName)
                                                            : name_of(options.method);
}

/// Throws an InputError, which calls the method `name`, if it does not suit the model or the request.
void check_method(const Model& model, const RunRequest& request, Method method, std::string_view name);

}  // namespace tercafs
