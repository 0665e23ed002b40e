#include "common/deck/fixed_records.hpp"

#include <algorithm>

namespace tercafs {

std::vector<Card> cards_of_records(Source& source, const Statement& statement,
                                   const std::vector<FixedField>& layout, std::span<const Card> cards) {
  const auto blank = [](const Card& card) { return card.kind == CardKind::blank; };
  const auto is_read = [&](std::size_t card) {
    return std::ranges::count(layout, card, &FixedField::card) > 0;
  };
  const std::size_t per_row = layout.back().card + 1;
  const auto k = std::ranges::find(statement.names, "K", upper);
  const bool k_comes_first =
      k != statement.names.end() && layout[static_cast<std::size_t>(k - statement.names.begin())].card == 0;

  std::vector<Card> kept;
  auto filled = cards.begin();  // the next run of cards that are not blank
  auto filled_end = cards.begin();
  for (auto card = cards.begin(); card != cards.end(); ++card) {
    if (card >= filled_end) {
      filled = std::find_if_not(card, cards.end(), blank);
      filled_end = std::find_if(filled, cards.end(), blank);
    }
    const std::size_t place = kept.size() % per_row;
    if (blank(*card) && place == 0) {
      // No row starts with a blank K, and none starts here if whole rows follow.
      const bool whole_rows_follow = static_cast<std::size_t>(filled_end - filled) % per_row == 0;
      if (filled == cards.end() ? !kept.empty() : k_comes_first || whole_rows_follow) continue;
    }
    if (blank(*card) && is_read(place))
      source.warn(card->text, "under a FORMAT, this blank card is read as zeros");
    kept.push_back(*card);
  }
  return kept;
}

}  // namespace tercafs
