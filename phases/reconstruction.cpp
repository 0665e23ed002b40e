#include "phases/reconstruction.hpp"

#include "common/deck/extensions.hpp"

namespace tercafs {

void mark_reconstruction(Figure& figure, const Deck& deck) {
  // Every deck is marked. One that spells out all its inputs, as run.deck does, has assumed them no less.
  figure.footnote =
      beyond_1970(deck).empty()
          ? "A reconstruction, not a 1970 result: inputs that the paper does not print are assumed."
          : "A reconstruction, not a 1970 result: it has assumed inputs, and goes beyond the paper.";
}

void mark_reconstruction(Report& report, const Deck& deck) {
  for (Figure& figure : report.figures) mark_reconstruction(figure, deck);
}

}  // namespace tercafs
