#pragma once

#include "common/data_frame.hpp"
#include "common/io/output_file.hpp"
#include "comparison/solvers/ensemble.hpp"
#include "plots/report.hpp"

// How runs of a model are shown and saved.
namespace tercafs {

struct MethodRun {
  RunOptions options{};
  Trajectory run{};
};

/// The columns t, then the variables and aux quantities.
DataFrame series_frame(const Strings& columns, const std::vector<double>& times, const Trajectory& run);
void write_series(OutputFile& file, const Strings& columns, const std::vector<double>& times,
                  const Trajectory& run);
/// The columns t, then x_mean, x_sd, the quantiles and x_extinct for each x.
DataFrame summary_frame(const Strings& columns, const std::vector<double>& times, const Ensemble& ensemble);
void write_summary(OutputFile& file, const Strings& columns, const std::vector<double>& times,
                   const Ensemble& ensemble);

/// Such as "rk4, dt 0.05". The default method is "adaptive".
std::string method_label(const RunOptions& options);
/// The starts and final values, with a column for each method.
TextTable final_table(const Model& model, const std::vector<MethodRun>& runs);
TextTable final_table(const Model& model, const RunOptions& options, const Ensemble& ensemble);
TextTable value_table(const Model& model);

/// Time series, the phase portrait, and the drift of a first integral. A random run is drawn over the
/// equations' curve.
std::vector<Figure> run_figures(const Model& model, const std::vector<MethodRun>& runs, bool log);
/// Bands over the equations' curve, and the chance of extinction.
std::vector<Figure> ensemble_figures(const Model& model, const RunOptions& options, const Ensemble& ensemble,
                                     bool log);

/// The first `count` times.
std::vector<double> times_up_to(const std::vector<double>& times, std::size_t count);
/// Between two of kQuantiles.
Band quantile_band(const std::vector<double>& times, const Ensemble& ensemble, std::size_t column,
                   std::size_t low, std::size_t high, int ink);

}  // namespace tercafs
