#pragma once

#include "cli/results.hpp"
#include "common/tables/data_set.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs::cli {

constexpr Option kBoundOption{"bound", "NAME=LOW:HIGH",
                              "Keep an unknown in a range. Either end may be left out", true};
constexpr Option kForecastOption{"until", "T",
                                 "Forecast: run the curve and its band on to this time or date"};

/// The law that --residuals names, if it names one.
Counts counts_of(const Arguments& arguments);
/// Throws an InputError if it does, since `what` has no whole counts.
void refuse_counts(const Arguments& arguments, std::string_view what);
std::vector<std::pair<std::string, Range>> bounds_of(const Arguments& arguments);
/// --until as a time of these data, which get a note on how a date was counted.
std::optional<double> forecast_end(const Arguments& arguments, DataSet& data);

/// The file of the fitted model that the first operand names, for the folder of results. Empty, with a
/// warning, if there can be none.
std::string fitted_model_text(const Arguments& arguments, const Model& model, const std::string& heading,
                              Strings& warnings);

}  // namespace tercafs::cli
