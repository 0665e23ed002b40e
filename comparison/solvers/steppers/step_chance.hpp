#pragma once

#include "common/numerics/random.hpp"
#include "comparison/language/model.hpp"

// What is drawn at each fixed step.
namespace tercafs {

/// `white` is one over the root of the step.
inline double draw_value(Draw draw, RandomStream& random, double white) {
  return draw == Draw::uniform ? random.uniform() : random.normal() * (draw == Draw::wiener ? white : 1);
}

/// The values of a Shock's formulas.
struct ShockRule {
  double sd = 0, r = 0, rate = 0;
};

/// What the shocks of one step leave of a population.
double after_shocks(double population, ShockRule rule, double dt, RandomStream& random);

}  // namespace tercafs
