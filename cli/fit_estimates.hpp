#pragma once

#include "cli/results.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs::cli {

constexpr Option kBoundOption{"bound", "NAME=LOW:HIGH",
                              "Keep an unknown in a range. Either end may be left out", true};
constexpr Option kForecastOption{"until", "T", "Forecast: run the curve and its band on to this time"};

/// The law that --residuals names, if it names one.
Counts counts_of(const Arguments& arguments);
/// Throws an InputError if it does, since `what` has no whole counts.
void refuse_counts(const Arguments& arguments, std::string_view what);
std::vector<std::pair<std::string, Range>> bounds_of(const Arguments& arguments);

/// Writes curve.csv and fitted.ode, for the model that the first operand names.
void write_fitted_model(Results& results, const Arguments& arguments, const Model& model, const Fit& fit,
                        Report& report);

}  // namespace tercafs::cli
