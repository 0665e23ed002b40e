#include "comparison/solvers/steppers/step_chance.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs {

double after_shocks(double population, ShockRule rule, double dt, RandomStream& random) {
  // The draw at each step is that of Winkler, Weber and Gomes: an exponential T of rate r, and T > 2/r + 1.
  const double count = rule.rate > 0 ? random.poisson(rule.rate * dt)
                       : rule.r > 0 && -std::log(random.uniform()) / rule.r > 2 / rule.r + 1 ? 1
                                                                                             : 0;
  for (auto left = static_cast<int>(std::min(count, 1e6)); left > 0; --left)
    population -= std::abs(rule.sd * random.normal());
  return population;
}

}  // namespace tercafs
