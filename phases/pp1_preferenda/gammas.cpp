#include <cmath>

#include "phases/pp1_preferenda/pp1.hpp"

namespace tercafs {

void gamt(Common& common, std::size_t c) {
  ttrel(common, c);

  const Curves& limits = common.deck.classes[c].curves;
  print_abscissae(common, "GAMT", "AT DEG C", c, limits.vlo, limits.vlt);
  print_curve(common, "GAMT", "THERMAL GAMMA", c, common.curves.of_class[c].gamma_t);
}

void ttrel(Common& common, std::size_t c) {
  const Curves& limits = common.deck.classes[c].curves;
  common.print("TTREL", "ENTERED; STEP IN DEG C", c, {(limits.vlt - limits.vlo) / kPoints});
  ttrel(common.curves.coss, limits, common.curves.of_class[c].gamma_t);
}

void ttrel(const Curve& coss, const Curves& limits, Curve& gamma) {
  for (std::size_t i = 1; i <= kPoints; ++i) gamma[i] = limits.rlmx - limits.rlmi * coss[i];
}

void gamh(Common& common, std::size_t c) {
  rrhel(common, c);

  print_abscissae(common, "GAMH", "AT % RH", c, 0, 100);
  print_curve(common, "GAMH", "HUMIDITY GAMMA", c, common.curves.of_class[c].gamma_h);
}

void rrhel(Common& common, std::size_t c) {
  common.print("RRHEL", "ENTERED", c, {});
  rrhel(common.deck.classes[c].curves, common.deck.gammah, common.curves.of_class[c].gamma_h);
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
