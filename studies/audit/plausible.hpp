#pragma once

#include <array>

#include "common/deck/parameters.hpp"
#include "common/numerics/random.hpp"
#include "common/text_table.hpp"

namespace tercafs {

enum class InputGroup : std::size_t { counts, climate, tolerances, mortality, readings };
inline constexpr std::array kInputGroups{InputGroup::counts, InputGroup::climate, InputGroup::tolerances,
                                         InputGroup::mortality, InputGroup::readings};
inline constexpr std::array kInputGroupNames{"starting counts", "climate", "tolerances", "mortality",
                                             "readings"};

/// The values that a deck's assumed inputs and readings might as well have had. Those given on the command
/// line are taken as known.
class PlausibleInputs {
 public:
  /// The deck must outlive this.
  explicit PlausibleInputs(const Deck& deck);

  /// Replaces one group's inputs in a copy of the deck, whatever earlier draws left there.
  void draw(InputGroup group, RandomStream random, Deck& copy) const;

  [[nodiscard]] const std::vector<Parameter>& varied(InputGroup group) const {
    return varied_[static_cast<std::size_t>(group)];
  }
  [[nodiscard]] const Strings& held() const { return held_; }

 private:
  [[nodiscard]] bool varies(InputGroup group, std::string_view stem, std::size_t owner) const;
  void underfeed_some(RandomStream& random, Deck& copy) const;
  void order_gammas(Deck& copy) const;

  const Deck& deck_;
  std::array<std::vector<Parameter>, kInputGroups.size()> varied_;
  Strings held_;
};

/// The ranges, in words.
TextTable plausible_ranges();

}  // namespace tercafs
