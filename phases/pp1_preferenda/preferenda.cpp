#include <numeric>

#include "phases/pp1_preferenda/pp1.hpp"

namespace tercafs {

void calcl(Common& common, std::size_t c) {
  common.print("CALCL", "CURVES AT I = 10, 20 .. 100", c, {});
  pref(common, c, Factor::temperature);
  pref(common, c, Factor::humidity);
}

void pref(Common& common, std::size_t c, Factor factor) {
  const bool thermal = factor == Factor::temperature;
  const Curves& limits = common.deck.classes[c].curves;
  Preferendum& preferendum = thermal ? common.curves.of_class[c].thermal : common.curves.of_class[c].humid;
  rrpa(common.curves.sinn, thermal ? limits.vlmt : limits.vlmh, preferendum);
  print_curve(common, "RRPA", thermal ? "VLMT * SINN" : "VLMH * SINN", c, preferendum.value);
  print_curve(common, "PREF", thermal ? "THERMAL WEIGHTS" : "HUMIDITY WEIGHTS", c, preferendum.weight);
}

void rrpa(const Curve& sinn, double vlm, Preferendum& preferendum) {
  // VLM cancels in the scaling. Leaving it out there keeps it from moving even the last digit of a count.
  std::partial_sum(sinn.begin(), sinn.end(), preferendum.below.begin());
  const double sum = preferendum.below[kPoints];
  for (std::size_t i = 1; i <= kPoints; ++i) {
    preferendum.value[i] = vlm * sinn[i];
    preferendum.weight[i] = sinn[i] / sum;
    preferendum.below[i] /= sum;
  }
}

}  // namespace tercafs
