#pragma once

#include "common/parallel.hpp"
#include "studies/fit/bounds.hpp"
#include "studies/fit/deck/traces.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs {

/// `scaled` divides each difference by the error expected of a count of that size.
enum class DeckResiduals { scaled, raw, log, poisson, negbin };

struct DeckFitOptions {
  Strings free{};  ///< names, stems and climate columns
  DeckResiduals residuals = DeckResiduals::scaled;
  std::uint64_t seed = 1;
  std::size_t threads = 1;  ///< results do not depend on it
  Progress progress{};
  Strings fixed{};  ///< taken out of `free`
  Bounds bounds{};
};

struct DeckFit {
  Fit fit{};
  Deck deck{};  ///< with the fitted values
  Tape tape{};  ///< of its run
  DeckResiduals residuals{};
  std::size_t runs = 0;
  std::size_t searches = 0,
              agreeing = 0;  ///< independent searches, and those that fit about as well as the best
};

/// Fits inputs of a deck to points on its curves. Throws an InputError if they cannot be fitted.
DeckFit fit_deck(const Deck& deck, const Traces& traces, const DeckFitOptions& options);

/// Fits inputs of a deck to totals, which are matched to the series of its `deck_subject`. Names may be
/// stems, and a forecast may go on past the deck's last cycle. Throws an InputError if they cannot be fitted.
Fit fit_deck_totals(const Deck& deck, const Observations& data, const FitOptions& options);

/// The deck with the estimates of a fit to totals, in which a climate column is one constant.
Deck with_estimates(Deck deck, const Fit& fit);

Report deck_fit_report(const Traces& traces, const DeckFit& result);

}  // namespace tercafs
