#include "comparison/language/statements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "common/range.hpp"
#include "comparison/language/statement_lines.hpp"

namespace tercafs {
namespace {

using Values = std::vector<ModelStatements::Value>;

bool accept_separator(Cursor& cursor) { return cursor.accept({","}) || cursor.accept({";"}); }
bool is_separator(const Token& token) { return token.text == "," || token.text == ";"; }

double read_value(Cursor& cursor) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  if (cursor.accept({"inf"}) || cursor.accept({"+", "inf"})) return kInfinity;
  return cursor.accept({"-", "inf"}) ? -kInfinity : cursor.expect_number();
}

void read_values(Cursor& cursor, Values& values) {
  while (!cursor.at_end()) {
    if (accept_separator(cursor)) continue;
    if (cursor.peek().kind == Token::Kind::number)
      cursor.fail(cursor.peek(), "expected a name; write decimals with a point, not a comma");
    const Token& name = cursor.expect_name();
    cursor.accept({"(", "0", ")"});
    values.push_back({name, cursor.accept({"="}) ? read_value(cursor) : 0});
    if (cursor.peek().text == "%")
      cursor.fail(cursor.peek(), "a value cannot be a percentage, and a comment after it starts with #");
    if (cursor.peek().kind == Token::Kind::symbol && !is_separator(cursor.peek()))
      cursor.fail(cursor.peek(), "a value here is one number; for a formula use a line such as !b=2*a");
  }
}

/// An option's value runs to the next comma, semicolon or blank.
void read_options(Cursor& cursor, ModelStatements& statements) {
  while (!cursor.at_end()) {
    if (accept_separator(cursor)) continue;
    if (cursor.peek().kind == Token::Kind::number)
      cursor.fail(cursor.peek(), "expected an option; write decimals with a point, not a comma");
    const Token& name = cursor.expect_name();
    if (!cursor.accept({"="})) continue;
    const char* const start = cursor.peek().place.data();
    const char* end = start;
    while (!cursor.at_end() && !is_separator(cursor.peek()) && cursor.peek().place.data() == end)
      end += cursor.next().place.size();
    statements.options.emplace_back(name, text_between(start, end));
  }
}

void read_side(Cursor& cursor, double sign, std::string_view end, Values& changes) {
  if (cursor.accept({end}) || cursor.accept({"0", end}) || cursor.accept({"∅", end})) return;
  do {
    if (cursor.at_end()) break;
    const Token& first = cursor.peek();
    const double count = first.kind == Token::Kind::number ? cursor.expect_number() : 1;
    if (!whole_numbers(1, 1e9).contains(count))
      cursor.fail(first, "a reaction takes and makes whole numbers of individuals");
    cursor.accept({"*"});
    changes.push_back({cursor.expect_name(), sign * count});
  } while (cursor.accept({"+"}));
  if (!cursor.accept({end})) cursor.fail_expecting(end == ";" ? "';' and then the rate" : "'->'");
}

/// The name of a column may hold points, as P.E. does.
Token read_column_name(Cursor& cursor, ModelStatements& statements) {
  Token name = cursor.expect_name();
  std::string text(name.text);
  while (
      cursor.peek().place.data() == name.place.data() + name.place.size() &&
      (cursor.peek().text == "." || cursor.peek().text == ".." || cursor.peek().kind == Token::Kind::name)) {
    text += cursor.peek().text;
    name.place = {name.place.data(), name.place.size() + cursor.next().place.size()};
  }
  if (text != name.text) name.text = statements.texts.emplace_back(std::move(text));
  return name;
}

void read_keyword_line(Cursor& cursor, ModelStatements& statements) {
  const Token& keyword = cursor.next();
  const std::string word = lower(keyword.text);
  const auto means = [&](std::string_view full) { return means_keyword(keyword, full); };
  if (means("parameters")) {
    read_values(cursor, statements.parameters);
  } else if (means("initial")) {
    read_values(cursor, statements.starts);
  } else if (means("numbers")) {
    read_values(cursor, statements.numbers);
  } else if (means("auxiliary")) {
    const Token name = read_column_name(cursor, statements);
    cursor.expect("=");
    statements.aux.push_back({name, cursor});
  } else if (word == "shock") {
    const Token& name = cursor.expect_name();
    statements.shocks.push_back({name, cursor});
  } else if (means("global")) {
    statements.events.push_back({keyword, cursor});
  } else if (means("table")) {
    const Token& name = cursor.expect_name();
    statements.tables.push_back({name, cursor});
  } else if (means("wiener")) {
    Values names;  // XPPAUT lets them have values, which it never uses
    read_values(cursor, names);
    for (const auto& entry : names) statements.wieners.push_back(entry.name);
  } else if (means("only")) {
    while (!cursor.at_end())
      if (!accept_separator(cursor)) statements.only.push_back(read_column_name(cursor, statements));
  } else if (word == "set") {
    cursor.fail(keyword, "a set has a name and braces, as in: set fast {r=2}");
  } else {
    for (const char* other : {"markov", "volterra", "special", "solve", "export", "options"})
      if (means(other)) cursor.fail(keyword, fmt::format("XPPAUT's '{}' is not supported", other));
    cursor.fail(keyword, fmt::format("unknown statement '{}'{}", shorten(word),
                                     did_you_mean(word, {"par", "init", "number", "aux", "shock", "global",
                                                         "table", "wiener", "done"})));
  }
}

void read_definition(Cursor& cursor, ModelStatements& statements) {
  const bool is_derived = cursor.accept({"!"});
  Token name = cursor.expect_name();
  if (name.text.size() > 1 && is_one_of(name.text[0], "dD") && cursor.accept({"/", "dt", "="})) {
    name.text.remove_prefix(1);
    name.place.remove_prefix(1);
    statements.equations.push_back({name, cursor});
  } else if (cursor.accept({"'", "="})) {
    statements.equations.push_back({name, cursor});
  } else if (cursor.accept({"(", "t", "+", "1", ")", "="})) {
    statements.equations.push_back({name, cursor, {}, true});
  } else if (cursor.accept({"(", "0", ")", "="})) {
    statements.start_formulas.push_back({name, cursor});
  } else {
    Strings arguments;
    if (cursor.accept({"("})) {
      do arguments.push_back(lower(cursor.expect_name().text));
      while (cursor.accept({","}));
      cursor.expect(")");
    }
    if (!cursor.accept({"="}))
      cursor.fail_expecting("an equation such as x'=..., a definition such as k=..., or a reaction");
    statements.formulas.push_back(
        {.name = name, .body = cursor, .arguments = arguments, .is_derived = is_derived});
  }
}

void read_statement(Cursor cursor, const Tokens& tokens, ModelStatements& statements) {
  if (cursor.accept({"@"})) {
    read_options(cursor, statements);
  } else if (cursor.accept({"0", "="})) {
    cursor.fail(tokens[0], "XPPAUT's algebraic equations (0=) are not supported");
  } else if (std::ranges::find(tokens, "->", &Token::text) != tokens.end()) {
    Values changes;
    read_side(cursor, -1, "->", changes);
    read_side(cursor, 1, ";", changes);
    statements.reactions.push_back({changes, cursor});
  } else if (starts_with_keyword(tokens)) {
    read_keyword_line(cursor, statements);
  } else {
    read_definition(cursor, statements);
  }
}

}  // namespace

ModelStatements read_model_statements(Source& source) {
  ModelStatements statements;
  ArrayExpander arrays(source, statements.texts);
  std::size_t numbers_known = 0;
  for_each_statement(source, arrays, [&](Tokens line) {
    const Tokens& tokens = statements.tokens.emplace_back(std::move(line));
    read_statement({source, tokens}, tokens, statements);
    while (numbers_known < statements.numbers.size()) {
      const auto& number = statements.numbers[numbers_known++];
      arrays.add_number(number.name, number.value);
    }
  });
  return statements;
}

}  // namespace tercafs
