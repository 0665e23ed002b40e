#include "phases/pp5_adults/pp5.hpp"

#include "phases/pp2_adults/pp2.hpp"

namespace tercafs {

void pp5(Common& common) {
  common.start_phase("PP5", "ADULTS FROM K5 TO I1");
  advance_adults(common, common.deck.k5, common.deck.i1);
  if (!common.clock.stop) common.total_adults(common.deck.i1);
}

}  // namespace tercafs
