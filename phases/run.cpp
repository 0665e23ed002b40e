#include "phases/run.hpp"

#include "phases/pp1_preferenda/pp1.hpp"
#include "phases/pp2_adults/pp2.hpp"
#include "phases/pp3_reproduction/pp3.hpp"
#include "phases/pp4_young/pp4.hpp"
#include "phases/pp5_adults/pp5.hpp"
#include "phases/pp6_tape/pp6.hpp"

namespace tercafs {

void run_phases(Common& common) {
  pp1(common);
  for (;; ++common.clock.cycle) {
    for (const auto phase : {pp2, pp3, pp4, pp5})
      if (!common.clock.stop) phase(common);
    if (common.bande.wanted) pp6(common);
    if (common.clock.stop || common.clock.cycle == common.deck.cycles) return;
  }
}

}  // namespace tercafs
