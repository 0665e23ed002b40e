#include "common/deck/namelist.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {
namespace {

using NamelistToken = NamelistScanner::Token;
using NamelistKind = NamelistToken::Kind;

std::size_t namelist_word_length(std::string_view card) {
  return std::min(card.size(), card.find_first_of(" \t,;\"'=/!&$", 1));
}

/// Without the repeat count 1, and with exponents such as 1.5+3 written as every other card has them.
std::string plain_value(std::string_view word) {
  if (word.starts_with("1*")) word.remove_prefix(2);
  if (parse_number(word) || std::ranges::none_of(word, is_digit)) return std::string(word);
  const auto number = read_fixed_field(word, {});
  return number ? exact(*number) : std::string(word);
}

void add_assignment(Source& source, std::string_view name, std::span<const NamelistToken> values,
                    Namelist& result) {
  if (upper(name) == "TITLE") {
    if (values.size() > 1 || (values.size() == 1 && values[0].kind != NamelistKind::text))
      source.error(values.back().place, "among assignments, TITLE takes one text in quotes");
    else if (!values.empty())
      result.titles.push_back({name, values[0].text});
    return;
  }

  Statement& statement = result.assignments.emplace_back(Statement{{name}});
  if (values.size() > 1)
    source.error(values[1].place,
                 fmt::format("{} takes one value but has {}; in a NAMELIST group a comma parts values, so "
                             "decimals need a point, and a climate that changes needs a table",
                             shorten(upper(name)), values.size()));
  else if (values.empty() || values[0].place == "1*")
    source.warn(name, fmt::format("{} has no value, so it is left as it was", shorten(upper(name))));
  else
    statement.rows = {{{values[0].place, plain_value(values[0].place)}}};
}

}  // namespace

void NamelistScanner::scan(std::string_view card) {
  if (in_text()) card = take_text(card);
  const auto start = card.find_first_not_of(kCardSeparators);
  const char* const first = start == std::string_view::npos ? nullptr : &card[start];
  while (!card.empty() && card[0] != '!') {
    const bool title_is_next =
        awaits_value_ && tokens_.size() > 1 && upper(tokens_[tokens_.size() - 2].place) == "TITLE";
    if (title_is_next && is_one_of(card[0], "\"'")) {
      quote_ = card[0];
      card = take_text(take(Token::Kind::text, card, 1));
    } else if (is_one_of(card[0], kCardSeparators)) {
      card.remove_prefix(1);
    } else if (card[0] == '/') {
      return close_at_slash(card);
    } else if (is_one_of(card[0], "&$")) {
      const auto word = card.substr(0, namelist_word_length(card));
      const bool closes = word.size() == 1 || upper(word.substr(1)) == "END";
      const bool opens = !closes && (card.data() == first || !in_group_);
      if (closes || opens) in_group_ = opens;
      card = take(closes || opens ? Token::Kind::bound : Token::Kind::word, card, word.size());
    } else if (card[0] == '=') {
      card = take(Token::Kind::equals, card, 1);
    } else {
      card = take(Token::Kind::word, card, namelist_word_length(card));
    }
  }
}

std::string_view NamelistScanner::take(Token::Kind kind, std::string_view card, std::size_t length) {
  tokens_.push_back({kind, card.substr(0, length)});
  awaits_value_ = kind == Token::Kind::equals;
  return card.substr(length);
}

/// Up to the closing quote, which may be on a later card. A doubled quote stands for one.
std::string_view NamelistScanner::take_text(std::string_view card) {
  for (; !card.empty(); card.remove_prefix(1)) {
    if (card[0] == quote_) {
      card.remove_prefix(1);
      if (!card.starts_with(quote_)) {
        quote_ = 0;
        break;
      }
    }
    tokens_.back().text += card[0];
  }
  return card;
}

/// FORTRAN skips the rest of the card. Words there are a comment, but DA=1/2 must not pass for 1.
void NamelistScanner::close_at_slash(std::string_view card) {
  in_group_ = false;
  const auto rest = trim(before_comment(take(Token::Kind::bound, card, 1)), " \t,;/\"'");
  if (!rest.empty() && (is_digit(rest[0]) || is_one_of(rest[0], "+-.(") || rest.find('=') != rest.npos))
    take(Token::Kind::stray, rest, rest.size());
}

bool is_title_among_assignments(std::string_view card) {
  if (keyword_of(card) != "TITLE") return false;
  NamelistScanner scanner;
  scanner.scan(card);
  const auto& tokens = scanner.tokens();
  return tokens.size() > 4 && tokens[2].kind == NamelistKind::text && tokens[4].kind == NamelistKind::equals;
}

Namelist read_namelist(Source& source, std::span<const Card> cards) {
  NamelistScanner scanner;
  for (const Card& card : cards) scanner.scan(card.text);
  const std::span tokens(scanner.tokens());
  if (scanner.in_text()) source.error(tokens.back().place, "this quote is never closed");

  const auto is_name = [&](std::size_t i) {
    return tokens[i].kind == NamelistKind::word && i + 1 < tokens.size() &&
           tokens[i + 1].kind == NamelistKind::equals;
  };
  const auto end_of_values = [&](std::size_t i) {
    while (i < tokens.size() && !is_name(i) &&
           (tokens[i].kind == NamelistKind::word || tokens[i].kind == NamelistKind::text))
      ++i;
    return i;
  };

  Namelist result;
  for (std::size_t i = 0; i < tokens.size();) {
    if (is_name(i)) {
      const std::size_t end = end_of_values(i + 2);
      add_assignment(source, tokens[i].place, tokens.subspan(i + 2, end - i - 2), result);
      i = end;
    } else if (tokens[i].kind == NamelistKind::bound) {
      ++i;
    } else {
      source.error(tokens[i].place, tokens[i].kind == NamelistKind::stray
                                        ? "a slash ends the NAMELIST group, so this would not be read"
                                        : "expected NAME=value");
      i = end_of_values(i + 1);
    }
  }
  return result;
}

}  // namespace tercafs
