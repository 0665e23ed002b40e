#pragma once

#include "cli/arguments.hpp"

namespace tercafs::cli {

/// Everything that `fit` can write.
inline Strings fit_outputs() {
  return {"fit", "residuals", "fit.csv", "fitted.deck", "curve.csv", "fitted.ode"};
}

/// `fit DECK DATA`, to rows of a tape or to totals. Returns the exit code.
int run_deck_fit(const Arguments& arguments);

}  // namespace tercafs::cli
