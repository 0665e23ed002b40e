#include "common/deck/value_cards.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {
namespace {

constexpr double kMostRepeats = 10'000;

/// Writes out repeats such as 6*0.5. A malformed one is left for the number reader to refuse.
CardValues expanded(const std::vector<std::string_view>& items, std::size_t expected) {
  CardValues values;
  for (const auto item : items) {
    const auto star = item.find('*');
    const auto count = star == std::string_view::npos ? std::nullopt : parse_number(item.substr(0, star));
    const bool repeated = count && whole_numbers(1, kMostRepeats).contains(*count) &&
                          star + 1 < item.size() && values.size() <= expected;
    values.insert(values.end(), repeated ? static_cast<std::size_t>(*count) : 1,
                  {item, replace_all(repeated ? item.substr(star + 1) : item, ",", ".")});
  }
  return values;
}

bool has_comma(std::string_view word) { return word.find(',') != std::string_view::npos; }

}  // namespace

std::optional<CardValues> free_values(Source& source, std::string_view card, std::size_t expected) {
  card = trim(card, kCardSeparators);
  for (const auto* gap : {",,", ";;", ", ,"}) {
    if (const auto at = card.find(gap); at != std::string_view::npos) {
      source.error(card.substr(at + 1), "a value is missing between these separators");
      return std::nullopt;
    }
  }
  CardValues separated = expanded(words(card, kCardSeparators), expected);
  if (separated.size() <= expected) return separated;

  std::vector<std::string_view> items;
  for (const auto word : words(card, " \t;\"'"))
    if (!trim(word, ",").empty()) items.push_back(trim(word, ","));
  CardValues decimal = expanded(items, expected);
  const auto first = std::ranges::find_if(items, has_comma);
  if (first == items.end() || card.find('.') != std::string_view::npos) return separated;
  if (decimal.size() > expected) return decimal;
  const auto could_group = [](auto item) { return !has_comma(item) || may_be_thousands(item, ','); };
  const auto one_comma = [](auto item) { return std::ranges::count(item, ',') <= 1; };
  if (decimal.size() == expected && std::ranges::all_of(items, one_comma) &&
      !std::ranges::all_of(items, could_group))
    return decimal;
  source.error(
      *first,
      fmt::format(
          "the commas are ambiguous: {} {} wanted, and a comma may part values, mark decimals or group "
          "thousands; write decimals with a point, and no thousands separator",
          expected, expected == 1 ? "value is" : "values are"));
  return std::nullopt;
}

CardValues fixed_values(Source& source, std::span<const Card> cards, const std::vector<FixedField>& layout) {
  for (std::size_t card = 0; !layout.empty() && card < layout.back().card; ++card)
    if (cards[card].kind != CardKind::blank && std::ranges::count(layout, card, &FixedField::card) == 0)
      source.warn(cards[card].text, "a slash in the FORMAT skips this card, so it is not read");

  CardValues values;
  for (std::size_t i = 0; i < layout.size(); ++i) {
    const FixedField& field = layout[i];
    const auto card = cards[field.card].text;
    const auto text = card.substr(std::min(card.size(), field.column), field.width);
    const auto value = read_fixed_field(text, field);
    const auto columns = fmt::format("columns {}-{}", field.column + 1, field.column + field.width);
    FixedField ignoring_blanks = field;
    ignoring_blanks.blanks_are_zeros = false;
    if (!value)
      source.error(text, text.find('\t') != std::string_view::npos
                             ? fmt::format("{} hold a tab; fixed columns need blanks", columns)
                             : fmt::format("{} hold '{}', which is not a {} number", columns, shorten(text),
                                           field.integer ? "whole" : "finite"));
    else if (value != read_fixed_field(text, ignoring_blanks))
      source.warn(
          text, fmt::format("blanks after a digit are zeros, so {} read as {}; BN in the FORMAT ignores them",
                            columns, *value));
    values.push_back({text, value ? exact(*value) : ""});
    const bool last_on_card = i + 1 == layout.size() || layout[i + 1].card != field.card;
    if (const auto rest = trim(card.substr(std::min(card.size(), field.column + field.width)));
        last_on_card && !rest.empty())
      source.warn(rest,
                  "the FORMAT and the names do not reach this far, so the rest of the card is not read");
  }
  return values;
}

}  // namespace tercafs
