#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/deck/cards.hpp"
#include "common/deck/fortran_format.hpp"

namespace tercafs {

struct CardValue {
  std::string_view place{};
  std::string text{};  ///< with a decimal point; empty if its error is already reported
};
using CardValues = std::vector<CardValue>;

/// The free values on a card that should hold `expected` of them; that count decides what a comma means.
/// The caller reports a count that differs. None if the card has an error, which is reported.
std::optional<CardValues> free_values(Source& source, std::string_view card, std::size_t expected);

/// The values of one record in fixed columns. `cards` must cover the layout.
CardValues fixed_values(Source& source, std::span<const Card> cards, const std::vector<FixedField>& layout);

}  // namespace tercafs
