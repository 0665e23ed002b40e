#include "common/deck/cards.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/namelist.hpp"

namespace tercafs {
namespace {

/// A sequence field: an optional deck name, then a number.
struct Sequence {
  std::string_view field{}, label{};
  double number = 0;
};

std::optional<Sequence> parse_sequence(std::string_view field) {
  const auto digits_at = field.find_last_not_of("0123456789") + 1;
  const auto label = trim(field.substr(0, digits_at));
  if (digits_at == field.size() || !std::ranges::all_of(label, is_letter)) return std::nullopt;
  return Sequence{field, label, parse_number(field.substr(digits_at)).value_or(0)};
}

std::optional<Sequence> sequence_in_73_to_80(std::string_view card) {
  if (character_count(card) != 80) return std::nullopt;
  return parse_sequence(card.substr(first_characters(card, 72).size()));
}

/// Editing a value on a numbered card pushes its number out of columns 73-80, but it is still no data.
std::optional<Sequence> shifted_sequence(std::string_view card, const Sequence& model) {
  if (card.size() < 9 || !is_blank(card[card.size() - 9])) return std::nullopt;
  const auto sequence = parse_sequence(card.substr(card.size() - 8));
  if (!sequence || sequence->label != model.label) return std::nullopt;
  return !model.label.empty() || (sequence->field[0] == '0' && model.field[0] == '0') ? sequence
                                                                                      : std::nullopt;
}

bool starts_like_number(std::string_view card) {
  const auto text = trim(card, kCardSeparators);
  return !text.empty() && (is_digit(text[0]) || is_one_of(text[0], "+-."));
}

/// A sequence field from a numbered deck. Value cards alone prove nothing: their data may reach column 80.
std::optional<Sequence> numbering_of(const std::vector<std::string_view>& cards) {
  std::optional<Sequence> model;
  std::size_t numbered = 0;
  std::size_t used = 0;
  for (const auto card : cards) {
    used += card.empty() ? 0U : 1U;
    const auto sequence = sequence_in_73_to_80(card);
    numbered += sequence ? 1U : 0U;
    if (sequence && !model && !starts_like_number(card)) model = sequence;
  }
  return 2 * numbered >= used && (numbered > 1 || used == 1) ? model : std::nullopt;
}

void strip_sequence_numbers(Source& source, std::vector<std::string_view>& cards) {
  const auto model = numbering_of(cards);
  if (!model) return;
  std::optional<Sequence> last;
  for (auto& card : cards) {
    auto sequence = shifted_sequence(card, *model);
    if (!sequence) sequence = sequence_in_73_to_80(card);
    if (!sequence) continue;
    card = trim_right(card.substr(0, card.size() - sequence->field.size()));
    if (last && sequence->number <= last->number)
      source.error(
          sequence->field,
          fmt::format("cards {} and {} are out of order: {} comes before {}", source.line_number(last->field),
                      source.line_number(sequence->field), trim(last->field), trim(sequence->field)));
    last = sequence;
  }
}

bool is_plain_comment(std::string_view card) {
  const auto text = trim(card, kCardSeparators);
  return !text.empty() && is_one_of(text[0], "*#!");
}

bool has_assignment(std::string_view card) { return card.find('=') != std::string_view::npos; }

class Classifier {
 public:
  Classifier(Source& source, const std::vector<std::string_view>& images, const ParameterIndex& index)
      : source_(source), images_(images), index_(index) {}

  std::vector<Card> run() {
    std::vector<Card> cards;
    for (std::size_t i = 0; i < images_.size(); ++i) {
      const auto text = before_comment(images_[i]);
      const auto keyword = keyword_of(text);
      if (is_namelist(i, !cards.empty() && cards.back().kind == CardKind::namelist)) {
        namelist_.scan(images_[i]);
        cards.push_back({CardKind::namelist, images_[i]});
        awaiting_values_ = false;
        continue;
      }
      if (is_plain_comment(images_[i]) || keyword == "DONNEES" || keyword == "DONNÉES" ||
          is_fortran_comment(i))
        continue;
      const CardKind kind = kind_of(text, keyword);
      if (kind == CardKind::title && namelist_.in_group() &&
          has_assignment(trim(after_keyword(text), " \t=")))
        source_.warn(text,
                     "this whole card is the title; to assign on it too, write TITLE=\"text\", NAME=value");
      cards.push_back({kind, kind == CardKind::title ? images_[i] : text});
      if (kind != CardKind::blank && kind != CardKind::format) awaiting_values_ = kind == CardKind::names;
    }
    return cards;
  }

 private:
  [[nodiscard]] bool is_known(std::string_view word) const {
    return upper(word) == "K" || !index_.find(word).empty();
  }

  [[nodiscard]] std::size_t known_names(std::string_view card) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(words(card, kCardSeparators), [&](auto word) { return is_known(word); }));
  }

  [[nodiscard]] CardKind kind_of(std::string_view text, const std::string& keyword) const {
    if (trim(text, kCardSeparators).empty()) return CardKind::blank;
    if (keyword == "TITLE") return CardKind::title;
    if (keyword == "FORMAT") return CardKind::format;
    if (has_assignment(text) || trim(text, kCardSeparators)[0] == '/') return CardKind::assignments;
    return starts_like_number(text) || (awaiting_values_ && known_names(text) == 0) ? CardKind::values
                                                                                    : CardKind::names;
  }

  /// A group may also hold every other kind of card, and those are read as they are outside it.
  bool is_namelist(std::size_t i, bool follows_namelist) {
    if (namelist_.in_text() || is_title_among_assignments(images_[i])) return true;
    const auto text = trim(before_comment(images_[i]), kCardSeparators);
    if (text.empty()) return follows_namelist && namelist_.in_group();
    if (is_one_of(text[0], "&$")) return true;
    if (!namelist_.in_group() || is_plain_comment(text)) return false;

    const auto keyword = keyword_of(text);
    const auto rest = trim(after_keyword(before_comment(images_[i])));
    if (rest == "=" || (rest.empty() && trim(card_after(i)).starts_with('='))) return true;
    const bool is_value = follows_namelist && namelist_.awaits_value();
    if (is_value && keyword != "C") return true;
    if (keyword == "TITLE") return rest.starts_with('=') && is_one_of(trim(rest.substr(1))[0], "\"'");
    if (keyword == "FORMAT") return false;
    if (has_assignment(text)) return !is_fortran_comment(i);
    return text[0] == '/' || (follows_namelist && starts_like_number(text));
  }

  /// The next card that is surely not a comment, looking a short way ahead.
  [[nodiscard]] std::string_view card_after(std::size_t i) const {
    for (std::size_t j = i + 1; j < std::min(images_.size(), i + 20); ++j)
      if (!images_[j].empty() && !is_plain_comment(images_[j]) && !images_[j].starts_with("C     "))
        return before_comment(images_[j]);
    return {};
  }

  /// C in column 1 starts a comment, but also the names C, CYCLES and CCLOT.
  bool is_fortran_comment(std::size_t i) {
    const auto text = before_comment(images_[i]);
    if (text.empty() || !is_one_of(text[0], "Cc")) return false;
    const auto keyword = keyword_of(text);
    const auto rest = trim(after_keyword(text));
    if ((rest.starts_with('=') && !rest.starts_with("==") && rest.size() > 1) ||
        (keyword != "C" && rest.starts_with('(')))
      return false;
    // These two are also plain words, with which a comment may start.
    if (keyword == "CHOICE" || keyword == "COURTSHIP") {
      const auto value = keyword_of(trim(card_after(i)));
      return value != "YES" && value != "NO";
    }
    if (keyword != "C" && is_known(keyword)) return false;
    if (awaiting_values_ || has_assignment(text)) return true;
    const std::size_t names = words(text, kCardSeparators).size();
    const std::size_t known = known_names(text);
    const auto next = card_after(i);
    if (!starts_like_number(next)) {
      if (names > 1 && known == names && !text.starts_with("C     "))
        source_.warn(text, "no values follow these names, so the card is read as a comment");
      return true;
    }
    const bool count_fits = words(next, kCardSeparators).size() == names;
    if (keyword != "C")
      return !(count_fits && !nearest_names(keyword, index_.names_like(keyword)).empty()) &&
             2 * known < names;
    if (names == 1)
      return words(next, " \t;").size() > 1 || std::ranges::count(trim(next, kCardSeparators), ',') > 1;
    return 2 * known < names || (2 * known == names && !count_fits);
  }

  Source& source_;
  const std::vector<std::string_view>& images_;
  const ParameterIndex& index_;
  NamelistScanner namelist_;
  bool awaiting_values_ = false;
};

}  // namespace

std::string_view before_comment(std::string_view card) { return trim_right(card.substr(0, card.find('!'))); }

std::string_view after_keyword(std::string_view card) {
  const auto start = std::min(card.size(), card.find_first_not_of(kCardSeparators));
  return card.substr(std::min(card.size(), card.find_first_of(" \t,;\"'=(*+:", start)));
}

std::string keyword_of(std::string_view card) {
  return upper(trim(card.substr(0, card.size() - after_keyword(card).size()), kCardSeparators));
}

std::vector<std::string_view> card_images(Source& source) {
  std::vector<std::string_view> cards;
  for (const auto line : source.lines()) cards.push_back(trim_right(line));
  strip_sequence_numbers(source, cards);
  const auto end = std::ranges::find_if(
      cards, [](auto card) { return upper(trim(before_comment(card), kCardSeparators)) == "END"; });
  if (end == cards.end()) return cards;
  const auto ignored = std::find_if(end + 1, cards.end(), [](auto card) {
    return !trim(card, kCardSeparators).empty() && !is_plain_comment(card);
  });
  if (ignored != cards.end()) source.warn(*ignored, "cards after END are not read");
  cards.erase(end, cards.end());
  return cards;
}

std::vector<Card> classify_cards(Source& source, const std::vector<std::string_view>& images,
                                 const ParameterIndex& index) {
  return Classifier(source, images, index).run();
}

}  // namespace tercafs
