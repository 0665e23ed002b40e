#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 1: tabulates the preferenda and gammas of every class.
void pp1(Common& common);
/// Sizes the storage for the deck, and clears it.
void effac(Common& common);
/// Tabulates SINN, the sine from 0 to pi, and COSS, the cosine from -pi/2 to pi/2.
void cossin(Common& common);
/// Makes all four curves of class `c`.
void mou(Common& common, std::size_t c);

enum class Factor { temperature, humidity };

/// Makes the two preferenda of a class.
void calcl(Common& common, std::size_t c);
/// Makes and prints one preferendum.
void pref(Common& common, std::size_t c, Factor factor);
/// Makes one preferendum of class `c`, and says so.
void rrpa(Common& common, std::size_t c, Factor factor);
/// The weights of a preferendum: VLM * SINN(i), scaled to sum to 1.
void rrpa(const Curve& sinn, double vlm, Preferendum& preferendum);

/// Makes and prints the thermal gamma.
void gamt(Common& common, std::size_t c);
/// Makes the thermal gamma of class `c`, and says so.
void ttrel(Common& common, std::size_t c);
/// Equation 3.5: RLMX - RLMI * COSS(i).
void ttrel(const Curve& coss, const Curves& limits, Curve& gamma);
/// Makes and prints the humidity gamma.
void gamh(Common& common, std::size_t c);
/// Makes the humidity gamma of class `c`, and says so.
void rrhel(Common& common, std::size_t c);
/// RELM up to RHO, then REMI + (RELM-REMI)^(1/(j-RHO)), or the product under that reading.
void rrhel(const Curves& limits, GammaH reading, Curve& gamma);

/// Prints every tenth point of a curve, as the 1970 routines did.
void print_curve(const Common& common, std::string_view routine, std::string_view label, std::size_t c,
                 const Curve& curve);
/// Prints where those points lie on a curve that runs from `low` to `high`.
void print_abscissae(const Common& common, std::string_view routine, std::string_view unit, std::size_t c,
                     double low, double high);

}  // namespace tercafs
