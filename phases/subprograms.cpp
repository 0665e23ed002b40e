#include "phases/subprograms.hpp"

#include <array>

namespace tercafs {

std::span<const Subprogram> subprograms() {
  // clang-format off
  static constexpr std::array<Subprogram, 35> kAll{{
    {"PP1", "pp1_preferenda", "EFFAC COSSIN MOU", "Tabulates the preferenda and gammas of every class"},
    {"EFFAC", "pp1_preferenda", "", "Sizes the COMMON storage and clears it"},
    {"COSSIN", "pp1_preferenda", "", "Tabulates 100 sines and 100 cosines"},
    {"MOU", "pp1_preferenda", "CALCL GAMT GAMH", "Makes the four curves of one class"},
    {"CALCL", "pp1_preferenda", "PREF", "Makes the thermal and the humidity preferendum"},
    {"PREF", "pp1_preferenda", "RRPA", "Makes and prints one preferendum"},
    {"RRPA", "pp1_preferenda", "", "Scales VLM * SINN(i) to weights that sum to 1"},
    {"GAMT", "pp1_preferenda", "TTREL", "Makes and prints the thermal gamma"},
    {"TTREL", "pp1_preferenda", "", "Equation 3.5: RLMX - RLMI * COSS(i)"},
    {"GAMH", "pp1_preferenda", "RRHEL", "Makes and prints the humidity gamma"},
    {"RRHEL", "pp1_preferenda", "", "RELM up to RHO, then a fall towards REMI"},
    {"PP2", "pp2_adults", "TEMP DSTRIB VARIAT", "Follows the adults from K = 1 to K5"},
    {"TEMP", "pp2_adults", "", "Tabulates each zone's temperature and humidity"},
    {"DSTRIB", "pp2_adults", "DISTR", "Shares the adults out among the zones"},
    {"DISTR", "pp2_adults", "RPARTI GLOBAL", "Checks for a lethal climate and finds one class's shares"},
    {"RPARTI", "pp2_adults", "", "Splits a class between two zones by one factor"},
    {"GLOBAL", "pp2_adults", "", "Equation 3.3: weighs the two splits with the gammas"},
    {"VARIAT", "pp2_adults", "VARIA2", "Takes the adults from K to K+1: hunts, feeding and mortality"},
    {"VARIA2", "pp2_adults", "TETA RESULT SATURA", "Finds what one carnivore class takes and eats"},
    {"TETA", "pp2_adults", "", "Counts encounters: n * m / U1 * (d1 + d2) * vrel(V1, V2)"},
    {"RESULT", "pp2_adults", "", "Lists PRMG, the prey eaten a head, when it is above 1"},
    {"SATURA", "pp2_adults", "", "Holds a carnivore's meals to PRGX"},
    {"PP3", "pp3_reproduction", "CFF ACCOUP OEUFS", "Mating, eggs and hatching"},
    {"CFF", "pp3_reproduction", "", "Runs a coefficient of the young linearly to its adult value"},
    {"ACCOUP", "pp3_reproduction", "TETA", "Mates the females from K1 to K2 and lays their eggs at K3"},
    {"OEUFS", "pp3_reproduction", "TETA", "Lets carnivores eat eggs from K3 to K4"},
    {"PP4", "pp4_young", "DSTRIJ JARIAT", "Follows the young from K4 to K5"},
    {"DSTRIJ", "pp4_young", "DISTR", "Shares the young out among the zones"},
    {"JARIAT", "pp4_young", "VARIA2", "Hunts the young of one zone, and adds the last survivors to the adults"},
    {"PP5", "pp5_adults", "DSTRIB VARIAT", "Follows the adults from K5 to I1"},
    {"PP6", "pp6_tape", "BANDE", "Writes the tape"},
    {"BANDE", "pp6_tape", "", "Writes one zone's counts and finds the largest"},
    {"PP7", "pp7_benson", "BENSON", "Draws one figure a zone, on common scales"},
    {"BENSON", "pp7_benson", "TRACE", "Lays out one zone's figure"},
    {"TRACE", "pp7_benson", "", "Traces one curve"},
  }};
  // clang-format on
  return kAll;
}

}  // namespace tercafs
