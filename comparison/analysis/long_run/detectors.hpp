#pragma once

#include "comparison/analysis/long_run/orbit.hpp"

// Each of these looks for one kind of attractor where the orbit now is, and says nothing when in doubt.
namespace tercafs::attractor {

/// A stable equilibrium that has caught the orbit. Not for seasonal models.
std::optional<Attractor> as_equilibrium(Orbit& orbit);
/// Whether the orbit is beside an equilibrium with one neutral direction, on the side that it repels. It
/// leaves so slowly that it seems to be at rest. Not for seasonal models.
bool is_slipping_away(Orbit& orbit);

/// Whether the variables that seem to die out would fall alike, loop by loop, if they were far rarer. After a
/// very high start, one that is far below its peak may only be on its way down to its usual level.
bool are_losses_real(Orbit& orbit, const Attractor& found, double return_time);

/// The rows before which one variable of a flow rises through its mean.
struct Section {
  std::size_t variable = 0;
  double level = 0;
  std::vector<std::size_t> rows{};
};
Section section_of(const Orbit& orbit, const Window& window);

/// A closed orbit of a flow.
std::optional<Attractor> as_closed_orbit(Orbit& orbit, const Window& window, const Section& section);
/// A stable cycle or fixed point of a map or a seasonal model, from a row for each step or season.
std::optional<Attractor> as_repeating(Orbit& orbit, const Window& window);

/// Chaos or quasiperiodic motion, from a long stretch of loops that take about this time.
std::optional<Attractor> as_irregular(Orbit& orbit, double return_time);
/// The largest exponent of the cycle that a map or a seasonal model is on.
double cycle_exponent(Orbit& orbit, double period);

}  // namespace tercafs::attractor
