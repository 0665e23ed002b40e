#include "comparison/model/statements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/range.hpp"

namespace tercafs {
namespace {

using Values = std::vector<ModelStatements::Value>;

void read_values(Cursor& cursor, Values& values) {
  while (!cursor.at_end()) {
    if (cursor.accept({","})) continue;
    if (cursor.peek().kind == Token::Kind::number)
      cursor.fail(cursor.peek(), "expected a name; write decimals with a point, not a comma");
    const Token& name = cursor.expect_name();
    cursor.accept({"(", "0", ")"});
    values.push_back({name, cursor.accept({"="}) ? cursor.expect_number() : 0});
    if (cursor.peek().kind == Token::Kind::symbol && cursor.peek().text != ",")
      cursor.fail(cursor.peek(), "a value here is one number; for a formula use a line such as !b=2*a");
  }
}

/// An option's value runs to the next comma or blank.
void read_options(Cursor& cursor, ModelStatements& statements) {
  while (!cursor.at_end()) {
    if (cursor.accept({","})) continue;
    if (cursor.peek().kind == Token::Kind::number)
      cursor.fail(cursor.peek(), "expected an option; write decimals with a point, not a comma");
    const Token& name = cursor.expect_name();
    if (!cursor.accept({"="})) continue;
    const char* const start = cursor.peek().place.data();
    const char* end = start;
    while (!cursor.at_end() && cursor.peek().text != "," && cursor.peek().place.data() == end)
      end += cursor.next().place.size();
    statements.options.emplace_back(name, std::string_view(start, end));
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

/// XPPAUT knows a keyword by its first letters. Returns false at `done`.
bool read_keyword_line(Cursor& cursor, ModelStatements& statements) {
  const Token& keyword = cursor.next();
  const std::string word = lower(keyword.text);
  const auto means = [&](std::string_view full) {
    return full.starts_with(word) || word.starts_with(full.substr(0, 3));
  };
  if (word == "d" || word == "done") return false;
  if (means("parameters")) {
    read_values(cursor, statements.parameters);
  } else if (means("initial")) {
    read_values(cursor, statements.starts);
  } else if (means("numbers")) {
    read_values(cursor, statements.numbers);
  } else if (means("auxiliary")) {
    Token name = cursor.expect_name();
    while (cursor.peek().place.data() == name.place.data() + name.place.size() &&
           (cursor.peek().text == "." || cursor.peek().kind == Token::Kind::name))
      name.text =
          name.place = {name.place.data(), name.place.size() + cursor.next().place.size()};  // such as P.E.
    cursor.expect("=");
    statements.aux.push_back({name, cursor});
  } else if (word == "shock") {
    const Token& name = cursor.expect_name();
    statements.shocks.push_back({name, cursor});
  } else {
    for (const char* other : {"global", "markov", "wiener", "table", "bdry", "bndry", "volterra", "special",
                              "set", "solve", "export", "options", "only"})
      if (means(other)) cursor.fail(keyword, fmt::format("XPPAUT's '{}' is not supported", other));
    cursor.fail(keyword, fmt::format("unknown statement '{}'{}", shorten(word),
                                     did_you_mean(word, {"par", "init", "number", "aux", "shock", "done"})));
  }
  return true;
}

void read_definition(Cursor& cursor, ModelStatements& statements) {
  cursor.accept({"!"});
  Token name = cursor.expect_name();
  if (name.text.size() > 1 && is_one_of(name.text[0], "dD") && cursor.accept({"/", "dt", "="})) {
    name.text = name.place = name.place.substr(1);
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
    statements.formulas.push_back({name, cursor, arguments});
  }
}

bool read_statement(Cursor cursor, const std::vector<Token>& tokens, ModelStatements& statements) {
  const auto find = [&](std::string_view text) { return std::ranges::find(tokens, text, &Token::text); };
  const bool is_keyword =
      tokens[0].kind == Token::Kind::name &&
      (tokens[1].kind != Token::Kind::symbol || tokens[1].text == "{" || lower(tokens[0].text) == "global");
  if (cursor.accept({"@"})) {
    read_options(cursor, statements);
  } else if (find("[") != tokens.end()) {
    cursor.fail(*find("["), "XPPAUT's arrays are not supported");
  } else if (cursor.accept({"0", "="})) {
    cursor.fail(tokens[0], "XPPAUT's algebraic equations (0=) are not supported");
  } else if (find("->") != tokens.end()) {
    Values changes;
    read_side(cursor, -1, "->", changes);
    read_side(cursor, 1, ";", changes);
    statements.reactions.push_back({changes, cursor});
  } else if (is_keyword) {
    return read_keyword_line(cursor, statements);
  } else {
    read_definition(cursor, statements);
  }
  return true;
}

}  // namespace

ModelStatements read_model_statements(Source& source) {
  ModelStatements statements;
  for (std::size_t line = 0; line < source.lines().size();) {
    if (source.lines()[line].starts_with("#include"))
      source.error(source.lines()[line], "XPPAUT's '#include' is not supported");
    auto line_tokens = read_tokens(source, line);
    if (line_tokens.size() == 1) continue;
    const auto& tokens = statements.tokens.emplace_back(std::move(line_tokens));
    try {
      if (!read_statement({source, tokens}, tokens, statements)) break;
    } catch (const StatementFault&) {
      continue;
    }
  }
  return statements;
}

}  // namespace tercafs
