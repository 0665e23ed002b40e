#include <cmath>

#include "phases/pp1_preferenda/pp1.hpp"

namespace tercafs {

void gamt(Common& common, std::size_t c) {
  Curve& gamma = common.curves.of_class[c].gamma_t;
  ttrel(common.curves.coss, common.deck.classes[c].curves, gamma);
  print_curve(common, "GAMT", "THERMAL GAMMA (TTREL)", c, gamma);
}

void ttrel(const Curve& coss, const Curves& limits, Curve& gamma) {
  for (std::size_t i = 1; i <= kPoints; ++i) gamma[i] = limits.rlmx - limits.rlmi * coss[i];
}

void gamh(Common& common, std::size_t c) {
  Curve& gamma = common.curves.of_class[c].gamma_h;
  rrhel(common.deck.classes[c].curves, common.deck.gammah, gamma);
  print_curve(common, "GAMH", "HUMIDITY GAMMA (RRHEL)", c, gamma);
}

void rrhel(const Curves& limits, GammaH reading, Curve& gamma) {
  const double drop = limits.relm - limits.remi;
  for (std::size_t j = 1; j <= kPoints; ++j) {
    const double above = static_cast<double>(j) - limits.rho;
    if (above <= 0)
      gamma[j] = limits.relm;
    else
      gamma[j] = limits.remi + (reading == GammaH::power ? std::pow(drop, 1 / above) : drop / above);
  }
}

}  // namespace tercafs
