#pragma once

#include "cli/group_models.hpp"

namespace tercafs::cli {

/// Everything that `fit` can write.
inline Strings fit_outputs(const Arguments& arguments) {
  Strings names = older_group_models(output_path(arguments));
  names.insert(names.begin(), {"fit", "residuals", "fit.csv", "fitted.deck", "curve.csv", "fitted.ode"});
  return names;
}

/// `fit DECK DATA`, to rows of a tape or to totals. Returns the exit code.
int run_deck_fit(const Arguments& arguments);

}  // namespace tercafs::cli
