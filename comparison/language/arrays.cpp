#include "comparison/language/arrays.hpp"

#include <fmt/format.h>

#include <cmath>

namespace tercafs {
namespace {

constexpr long kLongestArray = 50'000;
constexpr std::size_t kMostArrayTokens = 2'000'000;

/// XPPAUT knows [3], [j], [j+3], [j-3] and [j*3], and misreads anything else without a word.
bool is_xppaut_index(const Cursor& cursor) {
  const auto ends_with_number = [&](std::size_t at) {
    return cursor.peek(at).kind == Token::Kind::number && cursor.peek(at + 1).text == "]";
  };
  if (lower(cursor.peek().text) != "j") return ends_with_number(0);
  const std::string_view symbol = cursor.peek(1).text;
  return symbol == "]" || ((symbol == "+" || symbol == "-" || symbol == "*") && ends_with_number(2));
}

/// Whether the cursor, just after a [, is at a range.
bool is_at_range(Cursor cursor) {
  while (!cursor.at_end() && cursor.peek().text != "]")
    if (cursor.next().text == "..") return true;
  return false;
}

}  // namespace

void ArrayExpander::add_number(const Token& name, double value) {
  if (!indices_.is_defined(name.text)) indices_.define_value(name, graph_.constant(value));
}

long ArrayExpander::read_index(Cursor& cursor, std::optional<long> j) {
  for (Cursor ahead = cursor; !ahead.at_end() && ahead.peek().text != "]";) {
    const Token& token = ahead.next();
    if (token.kind != Token::Kind::name || ahead.peek().text == "(" || indices_.is_defined(token.text))
      continue;
    if (lower(token.text) != "j")
      cursor.fail(token, fmt::format("{0} is not known in [ ]; define it above, as in: number {0}=10",
                                     shorten(token.text)));
    if (!j)
      cursor.fail(token, "j has a value only on a line with a range such as [1..5], or in a %[1..5] block");
  }

  const Token& first = cursor.peek();
  Expressions::Bindings bindings;
  if (j) bindings["j"] = graph_.constant(static_cast<double>(*j));
  const double value = graph_[indices_.read_with(cursor, std::move(bindings))].value;
  if (value != std::floor(value) || std::abs(value) > 1e9)
    cursor.fail(first, fmt::format("an index must be a whole number of at most nine digits, not {}", value));
  return static_cast<long>(value);
}

std::optional<ArrayExpander::Indices> ArrayExpander::range_of(const Tokens& tokens) {
  std::optional<Indices> found;
  for (Cursor cursor(source_, tokens); !cursor.at_end();) {
    const Token& bracket = cursor.next();
    if (bracket.text != "[" || !is_at_range(cursor)) continue;

    Indices range{.first = read_index(cursor, std::nullopt)};
    cursor.expect("..");
    range.last = read_index(cursor, std::nullopt);
    cursor.expect("]");
    if (range.last < range.first || range.last - range.first >= kLongestArray)
      cursor.fail(bracket, fmt::format("a range runs upwards, over at most {} values", kLongestArray));
    if (found && *found != range) cursor.fail(bracket, "a statement can run over only one range");
    found = range;
  }
  return found;
}

long ArrayExpander::read_bracket(Cursor& cursor, std::optional<long> j) {
  const Token& bracket = cursor.next();
  if (j && is_at_range(cursor)) {
    while (!cursor.at_end() && cursor.next().text != "]") {
    }
    return *j;
  }

  const bool is_portable = is_xppaut_index(cursor);
  const long index = read_index(cursor, j);
  cursor.expect("]");
  if (!is_portable)
    indices_.warn_once(bracket, "XPPAUT would misread this index: it knows only [j], [j+2], [j-2] and [j*2]");
  return index;
}

Token ArrayExpander::read_indexed_name(Cursor& cursor, std::optional<long> j) {
  const char* const start = cursor.peek().place.data();
  const char* end = start;
  std::string name;
  while (cursor.peek().place.data() == end && !cursor.at_end()) {
    const Token& part = cursor.peek();
    if (part.text == "[") {
      const long index = read_bracket(cursor, j);
      if (index < 0)
        cursor.fail(part, fmt::format("this would be {}[{}], but an index cannot be negative", name, index));
      name += std::to_string(index);
    } else if (part.kind != Token::Kind::symbol) {
      name += cursor.next().text;
    } else {
      break;
    }
    const Token& last = *(&cursor.peek() - 1);
    end = last.place.data() + last.place.size();
  }
  return {.kind = Token::Kind::name,
          .place = text_between(start, end),
          .text = texts_.emplace_back(std::move(name))};
}

Tokens ArrayExpander::element(const Tokens& tokens, std::optional<long> j) {
  tokens_made_ += tokens.size();
  if (tokens_made_ > kMostArrayTokens)
    source_.fail(tokens[0].place, "written out, the arrays are larger than the limit of 2 million symbols");

  Tokens result;
  for (Cursor cursor(source_, tokens); !cursor.at_end();) {
    const Token& token = cursor.peek();
    if (token.kind == Token::Kind::name && cursor.peek(1).text == "[") {
      result.push_back(read_indexed_name(cursor, j));
    } else if (token.text == "[") {
      const long value = read_bracket(cursor, j);
      if (value < 0 && cursor.peek().text == "^")
        indices_.warn_once(token,
                           "as in XPPAUT, the power is taken before this index's minus sign; "
                           "write ([...])^2 to include the sign");
      if (value < 0) result.push_back({Token::Kind::symbol, token.place, "-"});
      result.push_back(
          {Token::Kind::number, token.place, texts_.emplace_back(std::to_string(std::abs(value)))});
    } else {
      result.push_back(cursor.next());
    }
  }
  result.push_back(tokens.back());
  return result;
}

}  // namespace tercafs
