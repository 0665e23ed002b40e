#pragma once

#include <cmath>
#include "common/data_frame.hpp"
#include "plots/report.hpp"
#include "studies/fit/minimiser.hpp"
#include "studies/fit/observations.hpp"
#include "studies/subject.hpp"

namespace tercafs {

/// The law that counts follow about the curve, if they are fitted by their likelihood.
enum class Counts { none, poisson, negbin };

struct FitOptions {
  bool log_residuals = false;
  Strings fixed{};
  Strings free{};  ///< if not empty, only these are fitted
  std::uint64_t seed = 1;
  std::optional<double> max_step{};  ///< in place of the model's @ dtmax
  Counts counts = Counts::none;
  std::vector<std::pair<std::string, Range>> bounds{};
  std::optional<double> until{};  ///< the curves go on to this time
  bool profiles = true;           ///< if not, intervals come from the standard errors, and there are no bands
};

struct Estimate {
  std::string name{};
  double value = 0;
  bool fitted = false;
  double std_error = kMissing;             ///< also missing if the data cannot determine the value at all
  double low = kMissing, high = kMissing;  ///< the 95% interval
  /// The data set no limit on that side, so the interval ends at a bound, at 0 or at infinity.
  bool open_low = false, open_high = false;
};

struct Fit {
  std::vector<Estimate> estimates{};
  double sse = 0;
  std::size_t unknowns = 0;
  bool log_residuals = false;
  std::vector<double> residuals{};  ///< model less data, for each point; of counts, the deviance residual
  std::vector<Line> curves{};       ///< for each observed series
  Strings warnings{};
  Counts counts = Counts::none;
  double log_likelihood = kMissing;  ///< of counts, whose `sse` is still that of the differences
  double negbin_size = kMissing;     ///< k in the variance m + m^2/k. Infinite if Poisson's law does as well
  std::vector<Band> bands{};         ///< 95% confidence in each curve, at each of its times

  [[nodiscard]] double rmse() const { return std::sqrt(sse / static_cast<double>(residuals.size())); }
  /// raw, log, poisson or negbin.
  [[nodiscard]] const char* residuals_name() const;
  /// Counts the error variance, or the size, as a parameter. Missing if there are too few points.
  [[nodiscard]] double aicc() const;
};

/// Fits parameters and starts with no guess needed, and leaves them in `model`, which then starts at the
/// data's first time. Throws an InputError if the data cannot be fitted.
Fit fit_model(Model& model, const Observations& data, const FitOptions& options);

/// Calibrates the inputs `options.free` of any subject, starting from their present values. In compat/.
Fit calibrate(const Subject& subject, const Observations& data, const FitOptions& options);

/// Throws an InputError if there are too few points, or a logarithm cannot be taken. In compat/.
void check_fittable(const Observations& data, std::size_t unknowns, bool log_residuals);
/// The estimates, their errors and the warnings at a minimum. In compat/.
Fit assess(const ResidualFunction& function, std::size_t points, const Unknowns& unknowns,
           const Minimum& minimum, bool log_residuals);

/// The columns name, value, std_error, low, high and open, with sse in the last row.
DataFrame fit_frame(const Fit& fit);
std::string fit_csv(const Fit& fit);  ///< in compat/
/// The time, and each curve with the ends of its band.
DataFrame curves_frame(const Fit& fit);
std::string curves_csv(const Fit& fit);  ///< in compat/
Report fit_report(const std::string& model_name, const Observations& data, const Fit& fit);

}  // namespace tercafs
