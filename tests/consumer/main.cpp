// Written against 1.0.0, so it includes the separate headers. A new program includes <tercafs.hpp>.
#include <cmath>
#include <cstdio>

#include "common/deck/glossary.hpp"
#include "comparison/model/catalogue.hpp"
#include "comparison/solvers/solver.hpp"
#include "phases/run.hpp"

int main() {
  tercafs::Common common(tercafs::deck_1970());
  tercafs::run_phases(common);
  const double herbivore_c = common.adults.total[4];

  const tercafs::Model model = tercafs::load_model("lv");
  const double prey = tercafs::simulate(model, tercafs::plan_run(model, {.until = 25})).last()[0];

  std::printf("C ends at %.2f, and the prey of lv at %.6f\n", herbivore_c, prey);
  return std::abs(herbivore_c - 401793.98) < 0.01 && std::abs(prey - 2.16518435) < 1e-7 ? 0 : 1;
}
