#pragma once

#include <array>
#include <string>
#include <string_view>

#include "common/deck/deck.hpp"

namespace tercafs {

/// A part of the 1970 model that a deck can leave out with CARD=NO.
struct Mechanism {
  std::string_view card{};
  std::string_view label{};     ///< reads well after "without"
  std::string_view when_off{};  ///< a sentence on the run without it
  bool Deck::* enabled = nullptr;

  [[nodiscard]] bool is_on(const Deck& deck) const { return deck.*enabled; }
  /// As --set CARD=NO does.
  void switch_off(Deck& deck) const {
    deck.*enabled = false;
    deck.origins[std::string(card)] = Origin::command_line;
  }
};

inline constexpr std::array<Mechanism, 6> kMechanisms{{
    {"CHOICE", "choice of zone", "Animals spread over the zones by area, and no climate is lethal.",
     &Deck::choice},
    {"HUNGER", "hunger", "Every carnivore is fed after each hunt.", &Deck::hunger},
    {"SATIETY", "satiety", "PRGX caps no meal.", &Deck::satiety},
    {"COURTSHIP", "finding a mate", "Every female is a mother.", &Deck::courtship},
    {"EGGRAIDS", "raids on eggs", "No egg is found.", &Deck::eggraids},
    {"YOUNGHUNT", "hunting of the young", "No young animal is hunted.", &Deck::younghunt},
}};

}  // namespace tercafs
