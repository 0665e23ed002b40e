#pragma once

#include "comparison/solvers/run_options.hpp"

namespace tercafs {

/// The name of the default method for equations, which has no Method of its own.
constexpr std::string_view kAdaptiveName = "adaptive";

/// The name by which a user asks for the method of a run.
inline std::string chosen_name(const RunOptions& options) {
  return options.method == Method::rk45 && !options.by_name ? std::string(kAdaptiveName)
                                                            : name_of(options.method);
}

}  // namespace tercafs
