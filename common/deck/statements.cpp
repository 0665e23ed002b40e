#include "common/deck/statements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/fixed_records.hpp"
#include "common/deck/namelist.hpp"
#include "common/errors.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostStatements = 100'000;

class StatementReader {
 public:
  StatementReader(Source& source, std::span<const Card> cards) : source_(source), cards_(cards) {}

  Statements run() {
    while (!cards_.empty()) {
      const auto from_here = cards_;
      const Card card = next();
      switch (card.kind) {
        case CardKind::namelist: read_groups(from_here); break;
        case CardKind::blank: break;
        case CardKind::title: read_title(card.text); break;
        case CardKind::format: read_format(card.text); break;
        case CardKind::assignments: read_assignments(card.text); break;
        case CardKind::names: read_names(card.text); break;
        case CardKind::values: source_.error(trim(card.text), "these values follow no name card"); break;
      }
      if (result_.list.size() > kMostStatements)
        source_.fail(card.text, "the deck gives more values than any run has");
    }
    return std::move(result_);
  }

 private:
  Card next() {
    const Card card = cards_.front();
    cards_ = cards_.subspan(1);
    return card;
  }

  /// In a title, `!` starts a comment only after a blank. TITLE+ continues the title from the next column.
  void read_title(std::string_view card) {
    auto text = after_keyword(card);
    text = text.substr(0, text.find(" !"));
    if (text.starts_with('+')) {
      result_.title += trim_right(text.substr(1));
      return;
    }
    if (!text.empty() && is_one_of(text[0], "=:,;")) text.remove_prefix(1);
    set_title(card, trim(trim_right(text, " \t,;")));
  }

  void set_title(std::string_view place, std::string_view text) {
    if (has_title_) source_.error(place, "TITLE is given twice; continue a long one on a TITLE+ card");
    has_title_ = true;
    result_.title = text;
  }

  void read_groups(std::span<const Card> from_first) {
    while (!cards_.empty() && cards_[0].kind == CardKind::namelist) next();
    Namelist groups = read_namelist(source_, from_first.first(from_first.size() - cards_.size()));
    for (const CardValue& title : groups.titles) set_title(title.place, title.text);
    std::ranges::move(groups.assignments, std::back_inserter(result_.list));
  }

  void read_format(std::string_view card) {
    const auto text = trim(after_keyword(card), kCardSeparators);
    format_.reset();
    format_is_bad_ = false;
    try {
      if (text != "*") format_.emplace(text);
    } catch (const InputError& error) {
      source_.error(text, fmt::format("bad FORMAT: {}", error.what()));
      format_is_bad_ = true;
    }
  }

  /// Drops the &END or / that would close a NAMELIST group, had one been opened.
  static std::string_view unwrapped(std::string_view card) {
    card = trim_right(trim(card, kCardSeparators), " \t,;/");
    const auto mark = card.find_last_of("&$");
    if (mark != std::string_view::npos && (mark + 1 == card.size() || upper(card.substr(mark + 1)) == "END"))
      card = card.substr(0, mark);
    return card;
  }

  void read_assignments(std::string_view card) {
    const auto pieces = split(unwrapped(card), '=');
    std::string_view name = trim(pieces[0], kCardSeparators);
    if (words(name, kCardSeparators).size() != (pieces.size() == 1 ? 0U : 1U)) {
      source_.error(name, "expected NAME=value");
      return;
    }
    for (std::size_t i = 1; i < pieces.size(); ++i) {
      // Between two equals signs stand a value and then the next name.
      auto text = trim_right(pieces[i]);
      const auto cut = i + 1 == pieces.size() ? text.size() : text.find_last_of(kCardSeparators) + 1;
      if (name.empty()) {
        source_.error(name, "expected a name before =");
        return;
      }
      Statement statement{{name}};
      if (auto values = free_values(source_, text.substr(0, cut), 1))
        statement.rows.push_back(std::move(*values));
      result_.list.push_back(std::move(statement));
      name = text.substr(cut);
    }
  }

  void read_names(std::string_view card) {
    Statement statement{words(card, kCardSeparators)};
    std::vector<Card> following;
    while (!cards_.empty() &&
           (cards_[0].kind == CardKind::values || cards_[0].kind == CardKind::blank ||
            (cards_[0].kind == CardKind::format && std::ranges::all_of(following, is_blank_card)))) {
      if (const Card value_card = next(); value_card.kind == CardKind::format)
        read_format(value_card.text);
      else
        following.push_back(value_card);
    }
    if (!format_is_bad_) read_rows(statement, following);
    result_.list.push_back(std::move(statement));
  }

  static bool is_blank_card(const Card& card) { return card.kind == CardKind::blank; }

  void read_rows(Statement& statement, std::vector<Card>& cards) {
    const auto layout = format_ ? format_->layout(statement.names.size()) : std::vector<FixedField>{};
    const std::size_t per_row = format_ ? layout.back().card + 1 : 1;
    if (format_)
      cards = cards_of_records(source_, statement, layout, cards);
    else
      std::erase_if(cards, is_blank_card);
    if (cards.empty()) source_.error(statement.names[0], "no value card follows these names");
    for (std::span<const Card> left = cards; !left.empty(); left = left.subspan(per_row)) {
      if (left.size() < cards.size() && !statement.is_table()) {
        source_.error(trim(left[0].text),
                      "one value card too many: only the climate table, with its column K, takes several");
        return;
      }
      if (left.size() < per_row) {
        source_.error(left.back().text,
                      fmt::format("the FORMAT spreads {} values over {} cards, and the last is missing",
                                  layout.size(), per_row));
        return;
      }
      auto row = format_ ? fixed_values(source_, left, layout)
                         : free_values(source_, left[0].text, statement.names.size());
      if (!row) continue;
      statement.rows.push_back(std::move(*row));
      values_read_ += statement.rows.back().size();
      if (values_read_ > kMostValues)
        source_.fail(left[0].text, "the deck holds more than the limit of 5 million values");
    }
  }

  static constexpr std::size_t kMostValues = 5'000'000;
  Source& source_;
  std::span<const Card> cards_;
  std::optional<FortranFormat> format_;
  bool format_is_bad_ =
      false;  ///< its value cards are skipped, to spare the user errors that only follow from it
  bool has_title_ = false;
  std::size_t values_read_ = 0;
  Statements result_;
};

}  // namespace

bool Statement::is_table() const {
  return std::ranges::any_of(names, [](auto name) { return name == "K" || name == "k"; });
}

Statements read_statements(Source& source, const std::vector<Card>& cards) {
  return StatementReader(source, cards).run();
}

}  // namespace tercafs
