#include "comparison/language/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tercafs {
namespace {

std::optional<Token> long_symbol(std::string_view text) {
  // Word processors typeset the prime, the arrow, the dash and the product.
  static constexpr std::array<std::array<std::string_view, 2>, 15> kSymbols{{{"->", "->"},
                                                                             {"..", ".."},
                                                                             {"**", "^"},
                                                                             {"<=", "<="},
                                                                             {">=", ">="},
                                                                             {"==", "=="},
                                                                             {"!=", "!="},
                                                                             {"&&", "&"},
                                                                             {"||", "|"},
                                                                             {"’", "'"},
                                                                             {"′", "'"},
                                                                             {"→", "->"},
                                                                             {"–", "-"},
                                                                             {"×", "*"},
                                                                             {"·", "*"}}};
  for (const auto& [written, plain] : kSymbols)
    if (text.starts_with(written)) return Token{Token::Kind::symbol, text.substr(0, written.size()), plain};
  return std::nullopt;
}

Token first_token(std::string_view text) {
  if (const auto symbol = long_symbol(text)) return *symbol;
  const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
  const auto token = [&](Token::Kind kind, std::size_t length) {
    return Token{kind, text.substr(0, length), text.substr(0, length)};
  };
  std::size_t end = 0;
  if (is_digit(at(0)) || (at(0) == '.' && is_digit(at(1)))) {
    while (is_digit(at(end)) || (at(end) == '.' && at(end + 1) != '.')) ++end;
    if (const std::size_t digits = end + (is_one_of(at(end + 1), "+-") ? 2 : 1);
        is_one_of(at(end), "eE") && is_digit(at(digits)))
      for (end = digits; is_digit(at(end));) ++end;
    return token(Token::Kind::number, end);
  }
  while (is_name_char(at(end)) ||
         (static_cast<unsigned char>(at(end)) >= 0x80 && !long_symbol(text.substr(end))))
    ++end;
  return end > 0 ? token(Token::Kind::name, end) : token(Token::Kind::symbol, 1);
}

}  // namespace

std::vector<Token> read_tokens(const Source& source, std::size_t& line) {
  std::vector<Token> tokens;
  std::string_view text;
  for (bool continued = true; continued && line < source.lines().size();) {
    text = source.lines()[line++];
    text = trim(text.substr(0, trim(text).starts_with('"') ? 0 : text.find('#')));
    continued = text.ends_with('\\');
    if (continued) text = trim(text.substr(0, text.size() - 1));
    while (!text.empty()) {
      tokens.push_back(first_token(text));
      text = trim(text.substr(tokens.back().place.size()));
    }
  }
  tokens.push_back({Token::Kind::end, text, text});
  return tokens;
}

const Token& Cursor::next() {
  const Token& token = tokens_.front();
  if (tokens_.size() > 1) tokens_ = tokens_.subspan(1);
  return token;
}

bool Cursor::accept(std::initializer_list<std::string_view> texts) {
  std::size_t ahead = 0;
  for (const auto text : texts)
    if (const auto found = peek(ahead++).text; found.size() != text.size() || lower(found) != text)
      return false;
  tokens_ = tokens_.subspan(ahead);
  return true;
}

void Cursor::expect(std::string_view text) {
  if (!accept({text})) fail_expecting(fmt::format("'{}'", text));
}

void Cursor::expect_end() const {
  if (peek().text == "," && peek(1).kind == Token::Kind::number)
    fail(peek(), "write decimals with a point, not a comma");
  if (!at_end())
    fail_expecting(peek().kind == Token::Kind::symbol && peek().text != "(" ? "the end of the line"
                                                                            : "an operator such as *");
}

const Token& Cursor::expect_name() {
  if (peek().kind != Token::Kind::name) fail_expecting("a name");
  return next();
}

double Cursor::expect_number() {
  const double sign = accept({"-"}) ? -1 : 1;
  if (sign > 0) accept({"+"});
  if (peek().kind != Token::Kind::number) fail_expecting("a number");
  const auto value = parse_number(peek().text);
  if (!value) fail(peek(), fmt::format("'{}' is not a finite number", shorten(peek().text)));
  next();
  return sign * *value;
}

void fail_statement(Source& source, const Token& token, std::string_view message) {
  source.error(token.place, message);
  throw StatementFault{};
}

void Cursor::fail_expecting(std::string_view what) const {
  fail(peek(), at_end() ? fmt::format("expected {}, but the line ends", what)
                        : fmt::format("expected {}, not '{}'", what, shorten(peek().place)));
}

}  // namespace tercafs
