#include "comparison/language/equations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "comparison/language/labels.hpp"
#include "comparison/language/operators.hpp"
#include "comparison/language/statement_lines.hpp"
#include "comparison/language/statements.hpp"

namespace tercafs {
namespace {

using TokenSpan = std::span<const Token>;

/// With one blank wherever the file has any.
std::string as_written(TokenSpan tokens) {
  std::string text;
  const char* end = nullptr;
  for (const Token& token : tokens) {
    if (token.kind == Token::Kind::end) break;
    if (end != nullptr && token.place.data() != end) text += ' ';
    text += token.text;
    end = token.place.data() + token.place.size();
  }
  return text;
}

std::vector<Token> rest_of(Cursor cursor) {
  std::vector<Token> tokens;
  while (!cursor.at_end()) tokens.push_back(cursor.next());
  return tokens;
}

/// The loosest operation of an expression, outside any brackets.
enum class Looseness { product, sum, comparison };

Looseness looseness_of(TokenSpan tokens) {
  Looseness loosest = Looseness::product;
  int depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string_view text = tokens[i].text;
    depth += text == "(" ? 1 : text == ")" ? -1 : 0;
    if (depth > 0 || text == "*" || text == "/" || text == "^" || text == "**") continue;
    if (text == "+" || text == "-") {
      if (i == 0 || !is_binary_operator(tokens[i - 1].text)) loosest = Looseness::sum;
    } else if (is_binary_operator(text) || lower(text) == "not") {
      return Looseness::comparison;
    }
  }
  return loosest;
}

void add_term(std::string& sum, double change, TokenSpan rate) {
  const Looseness looseness = looseness_of(rate);
  const bool has_sign = rate[0].text == "-" || rate[0].text == "+";
  const bool bracketed = looseness == Looseness::comparison ||
                         (looseness == Looseness::sum && (change != 1 || (has_sign && !sum.empty())));
  sum += sum.empty() ? (change < 0 ? "-" : "") : (change < 0 ? " - " : " + ");
  if (std::abs(change) != 1) sum += exact(std::abs(change)) + "*";
  sum += bracketed ? fmt::format("({})", as_written(rate)) : as_written(rate);
}

std::vector<Equation> summed_rates(const Model& model, const ModelStatements& statements) {
  Strings sums(model.variables);
  for (const auto& reaction : statements.reactions) {
    std::map<std::size_t, double> net;
    for (const auto& change : reaction.changes) net[model.index_of(change.name.text)] += change.value;
    for (const auto& [variable, change] : net)
      if (change != 0) add_term(sums[variable], change, rest_of(reaction.rate));
  }

  std::vector<Equation> rates;
  for (std::size_t i = statements.equations.size(); i < model.variables; ++i)
    rates.push_back({fmt::format("d{}/dt", model.names[i]), sums[i].empty() ? "0" : sums[i]});
  return rates;
}

/// The statements of a file before its arrays are written out.
class WrittenStatements {
 public:
  explicit WrittenStatements(const Source& source) : source_(source) {
    for (std::size_t line = 0; line < source.lines().size();) {
      const std::size_t first = line + 1;
      by_line_[first] = read_tokens(source, line);
      if (is_done(by_line_[first])) break;
    }
  }

  /// The first line of the statement that has this token.
  [[nodiscard]] std::size_t line_of(const Token& token) const {
    return std::prev(by_line_.upper_bound(source_.line_number(token.place)))->first;
  }
  [[nodiscard]] const std::map<std::size_t, std::vector<Token>>& by_line() const { return by_line_; }

 private:
  const Source& source_;
  std::map<std::size_t, std::vector<Token>> by_line_;
};

Equation split_at_equals(TokenSpan tokens) {
  const auto equals = std::ranges::find(tokens, "=", &Token::text);
  const std::string left = as_written({tokens.begin(), equals});
  return {left.ends_with('\'') ? fmt::format("d{}/dt", trim(left, "' ")) : left,
          std::string(trim(as_written({equals + 1, tokens.end()}), "; "))};
}

}  // namespace

std::vector<Equation> equations_of(const Model& model) {
  Source source(model.name, model.text);
  const ModelStatements statements = read_model_statements(source);
  const WrittenStatements written(source);
  const auto lines_of = [&](std::initializer_list<const std::vector<ModelStatements::Formula>*> kinds) {
    std::set<std::size_t> lines;
    for (const auto* kind : kinds)
      for (const auto& formula : *kind) lines.insert(written.line_of(formula.name));
    return lines;
  };
  auto rates = lines_of({&statements.equations});
  auto definitions = lines_of({&statements.formulas, &statements.aux});
  if (!model.delays.empty()) definitions.merge(lines_of({&statements.start_formulas}));
  auto whole = lines_of({&statements.events, &statements.shocks, &statements.tables});
  for (const Token& name : statements.wieners) whole.insert(written.line_of(name));

  // Reactions in arrays would sum to as many lines as there are elements.
  std::set<std::size_t> reactions;
  for (const auto& reaction : statements.reactions) reactions.insert(written.line_of(reaction.rate.peek()));
  const bool summed = reactions.size() == statements.reactions.size();
  if (!summed) whole.merge(reactions);

  // A block's lines make sense only between its marks, so such a file keeps its own order.
  bool has_blocks = false;
  for (const auto& [line, tokens] : written.by_line()) {
    if (tokens[0].text != "%") continue;
    whole.insert(line);
    has_blocks = true;
  }

  std::vector<Equation> first, rest;
  for (const auto& [line, tokens] : written.by_line()) {
    if (rates.contains(line) || definitions.contains(line))
      (rates.contains(line) && !has_blocks ? first : rest).push_back(split_at_equals(tokens));
    else if (whole.contains(line))
      rest.push_back({"", as_written(tokens)});
  }
  if (summed) std::ranges::move(summed_rates(model, statements), std::back_inserter(first));
  std::ranges::move(rest, std::back_inserter(first));
  return first;
}

Strings opening_comments(const Model& model) {
  Strings comments;
  const std::string text = without_labels(model.text);
  for (const std::string_view line : split(text, '\n')) {
    if (trim(line, " \t#").empty()) continue;
    if (!trim(line).starts_with('#')) break;
    comments.emplace_back(trim(line, " \t#"));
  }
  if (!comments.empty() && shorten(comments[0], 120) == model.title) comments.erase(comments.begin());
  return comments;
}

}  // namespace tercafs
