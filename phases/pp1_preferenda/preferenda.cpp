#include <numeric>

#include "phases/pp1_preferenda/pp1.hpp"

namespace tercafs {

namespace {

/// What sets the thermal and the humidity preferendum apart.
struct FactorAxis {
  std::string_view unit{};
  double low = 0, high = 0, vlm = 0;
  Preferendum ClassCurves::* preferendum = nullptr;

  [[nodiscard]] double step() const { return (high - low) / kPoints; }
};

FactorAxis axis_of(const Curves& limits, Factor factor) {
  if (factor == Factor::temperature)
    return {.unit = "DEG C",
            .low = limits.lot,
            .high = limits.ltt,
            .vlm = limits.vlmt,
            .preferendum = &ClassCurves::thermal};
  return {.unit = "% RH",
          .low = limits.loh,
          .high = limits.lth,
          .vlm = limits.vlmh,
          .preferendum = &ClassCurves::humid};
}

Curve scaled_curve(Curve curve, double factor) {
  for (double& value : curve) value *= factor;
  return curve;
}

}  // namespace

void calcl(Common& common, std::size_t c) {
  common.print("CALCL", "THE PREFERENDA FOLLOW, AT POINTS 10, 20 .. 100", c, {});
  pref(common, c, Factor::temperature);
  pref(common, c, Factor::humidity);
}

void pref(Common& common, std::size_t c, Factor factor) {
  rrpa(common, c, factor);
  if (common.printer == nullptr) return;

  const FactorAxis axis = axis_of(common.deck.classes[c].curves, factor);
  const Preferendum& preferendum = common.curves.of_class[c].*axis.preferendum;
  const std::string unit(axis.unit);
  print_abscissae(common, "PREF", "AT " + unit, c, axis.low, axis.high);
  print_curve(common, "PREF", "VLM * SINN", c, preferendum.value);
  print_curve(common, "PREF", "PERCENT AT THE POINT", c, scaled_curve(preferendum.weight, 100));
  print_curve(common, "PREF", "PERCENT PER " + unit, c, scaled_curve(preferendum.weight, 100 / axis.step()));
  print_curve(common, "PREF", "PERCENT UP TO THERE", c, scaled_curve(preferendum.below, 100));
}

void rrpa(Common& common, std::size_t c, Factor factor) {
  const FactorAxis axis = axis_of(common.deck.classes[c].curves, factor);
  common.print("RRPA", factor == Factor::temperature ? "ENTERED; STEP IN DEG C" : "ENTERED; STEP IN % RH", c,
               {axis.step()});
  rrpa(common.curves.sinn, axis.vlm, common.curves.of_class[c].*axis.preferendum);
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
