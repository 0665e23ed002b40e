#pragma once

#include "studies/fit/model/model_curve.hpp"

// Fitting a model whose rates jump, or that has events or delays.
namespace tercafs {

/// How a fit runs a model: by the default method unless the file asks for the stiff one, within @ dtmax.
RunOptions fitting_run(const Model& model, std::vector<double> times);

/// The expressions that the fitted series depend on: the rates, the observed aux quantities, the events, the
/// lags and the histories.
Nodes fitted_expressions(const Model& model, const Observations& data);

/// Whether the sensitivity equations hold. They know nothing of events, of delays, or of a jump that an
/// unknown can move.
bool has_exact_slopes(const Model& model, const Observations& data, const Unknowns& unknowns);

/// The places in `unknowns` of the parameters that say when a jump or an event comes, or how long a lag is.
std::vector<std::size_t> timing_unknowns(const Model& model, const Observations& data,
                                         const Unknowns& unknowns);

/// `around` with one unknown moved to many values that a time, a lag or a threshold could have, in groups of
/// like values. The sum of squares may be flat or jump along such an unknown, so that no slope leads to its
/// best value.
std::vector<std::vector<Coordinates>> timing_trials(const Model& model, const Observations& data,
                                                    const Unknowns& unknowns, std::size_t moved,
                                                    const Coordinates& around);

/// `around` with the threshold of an event moved to the highest and to the lowest of the data, since a
/// population that is cut back or restocked at a threshold turns there.
std::vector<Coordinates> thresholds_at_extremes(const Model& model, const Observations& data,
                                                const Unknowns& unknowns, const Coordinates& around);

/// The residuals with the large ones shrunk by an arctangent. A point on the wrong side of an event is missed
/// by the whole jump, and would otherwise drag the curve off all the other points.
ResidualFunction with_robust_loss(ResidualFunction function, const Observations& data, bool log_residuals);

/// The model without its events and with no lags, whose rates can be matched to data for a first guess.
Model without_events_or_lags(Model model);

}  // namespace tercafs
