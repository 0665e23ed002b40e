#pragma once

#include <string_view>
#include <vector>

#include "common/deck/parameters.hpp"
#include "common/io/source.hpp"

namespace tercafs {

/// What separates names and values. Quotes count, since NAMELIST and spreadsheets add them.
constexpr std::string_view kCardSeparators = " \t,;\"'";

enum class CardKind { blank, title, format, assignments, names, values, namelist };

struct Card {
  CardKind kind{};
  std::string_view text{};  ///< from column 1, without a trailing comment or sequence number
};

/// The cards up to END, without their sequence numbers, whose order is checked.
std::vector<std::string_view> card_images(Source& source);

/// Says what each card is, and drops the comments. The deck's names tell `C E F G` from a comment.
std::vector<Card> classify_cards(Source& source, const std::vector<std::string_view>& images,
                                 const ParameterIndex& index);

/// A card without its `!` comment.
std::string_view before_comment(std::string_view card);
/// The first word of a card, in capitals.
std::string keyword_of(std::string_view card);
/// What follows the first word.
std::string_view after_keyword(std::string_view card);

}  // namespace tercafs
