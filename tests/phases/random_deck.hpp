#pragma once

#include "common/deck/mechanisms.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/validation.hpp"
#include "tests/support/property.hpp"

namespace tercafs::test {

/// Each input is left alone, scaled, or put at the end of its range, wherever that leaves the deck valid.
inline Deck random_deck() {
  Deck deck = deck_1970();
  const auto pick = [](int end) { return *rc::gen::resize(100, rc::gen::inRange(0, end)); };
  for (const Parameter& parameter : parameters_of(deck)) {
    const Range& range = parameter.kind->range;
    const int choice = pick(parameter.kind->scope == Scope::curve || parameter.is_climate() ? 60 : 12);
    if (choice > 4) continue;
    double value =
        choice == 0 ? range.low : (parameter.effective(deck) + 0.3) * std::exp((pick(600) - 300) / 100.0);
    value =
        std::min(range.whole ? std::round(value) : value, parameter.kind->stem == "CYCLES" ? 3 : range.high);
    Deck changed = deck;
    if (range.contains(value)) parameter.set(changed, value);
    if (conflicts_in(changed).empty()) deck = changed;
  }
  for (const Mechanism& mechanism : kMechanisms)
    if (pick(6) == 0) mechanism.switch_off(deck);
  if (pick(4) > 0) deck.lethal = Lethal::avoid;
  return deck;
}

}  // namespace tercafs::test
