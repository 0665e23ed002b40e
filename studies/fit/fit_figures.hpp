#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

/// The axis of every figure that shows data against their time.
Axis time_axis(const Observations& data);

/// One series, with its fitted curve and any band and forecast.
Panel fitted_panel(const Observations& data, const Fit& fit, std::size_t series);

/// The first eight series: their curves, and their residuals.
Figure curves_figure(const std::string& title, const Observations& data, const Fit& fit);
Figure residuals_figure(const Observations& data, const Fit& fit);

}  // namespace tercafs
