#include <fmt/format.h>

#include <cmath>
#include <memory>

#include "comparison/language/reading.hpp"

namespace tercafs {
namespace {

/// The functions whose arguments are not just numbers, or that add an input to the model.
class SpecialForms {
 public:
  explicit SpecialForms(ModelReading& reading) : reading_(reading) {
    for (const auto& formula : reading.statements.formulas) {
      if (!formula.arguments.empty()) continue;
      quantity_numbers_[lower(formula.name.text)] = quantities_.size();
      quantities_.push_back(formula.name.text);
    }
  }

  /// delay(x, lag)
  Node delay(Cursor& cursor) {
    cursor.expect("(");
    Token variable = cursor.peek();
    if (cursor.accept({"shift", "("})) {
      variable = read_shifted_name(cursor);
      cursor.expect(")");
    } else if (variable.kind == Token::Kind::name && cursor.peek(1).text == "," &&
               !expressions_.is_argument(variable.text)) {
      cursor.next();
    } else {
      cursor.fail(variable,
                  "a delay of a formula or of a function's argument is not supported; name a "
                  "variable, as in f(delay(x,tau))");
    }
    return read_lag(cursor, variable);
  }

  /// del_shft(x, places, lag)
  Node delayed_shift(Cursor& cursor) {
    cursor.expect("(");
    return read_lag(cursor, read_shifted_name(cursor));
  }

  /// shift(x, places)
  Node shift(Cursor& cursor) {
    cursor.expect("(");
    const Token name = read_shifted_name(cursor);
    cursor.expect(")");
    return expressions_.value_of(name);
  }

  /// sum(first, last)of(formula in i')
  Node sum(Cursor& cursor) {
    cursor.expect("(");
    const long first = read_whole_number(cursor, "a sum whose limit");
    cursor.expect(",");
    const long last = read_whole_number(cursor, "a sum whose limit");
    for (const char* word : {")", "of", "("}) cursor.expect(word);

    Term total{&graph_, Graph::kZero};
    for (long i = first; i <= last; ++i) {
      Cursor body = cursor;
      total =
          total.apply(Op::add, expressions_.read_with(body, {{"i'", total.with(static_cast<double>(i))}}));
      body.expect(")");
    }
    skip_to_closing_bracket(cursor);
    return total;
  }

  /// ran(largest)
  Node ran(Cursor& cursor) {
    const Term largest = read_after("(", cursor);
    cursor.expect(")");
    return largest * draw(Draw::uniform);
  }

  /// normal(mean, sd)
  Node normal(Cursor& cursor) {
    const Term mean = read_after("(", cursor);
    const Term sd = read_after(",", cursor);
    cursor.expect(")");
    return mean + sd * draw(Draw::normal);
  }

 private:
  Term read_after(std::string_view symbol, Cursor& cursor) {
    cursor.expect(symbol);
    return {&graph_, expressions_.read(cursor)};
  }

  Term draw(Draw kind) { return {&graph_, reading_.add_draw(kind)}; }

  static void skip_to_closing_bracket(Cursor& cursor) {
    for (int depth = 1; depth > 0;) {
      if (cursor.at_end()) cursor.expect(")");
      const std::string_view text = cursor.next().text;
      depth += text == "(" ? 1 : text == ")" ? -1 : 0;
    }
  }

  /// As in XPPAUT, a fraction is dropped.
  long read_whole_number(Cursor& cursor, std::string_view what) {
    const Token& first = cursor.peek();
    const auto value = graph_.constant_value(expressions_.read(cursor));
    if (!value)
      cursor.fail(
          first, fmt::format("{} can change is not supported; define a size with 'number', not 'par'", what));
    if (std::abs(*value) < 1e9) return static_cast<long>(*value);
    if (expressions_.is_trial()) return 0;
    cursor.fail(first, fmt::format("expected a whole number of at most nine digits, not {}", *value));
  }

  Node read_lag(Cursor& cursor, const Token& name) {
    const std::size_t variable = reading_.variable(name);
    const Token& first = cursor.peek(1);
    const Node lag = read_after(",", cursor);
    cursor.expect(")");

    if (const Dependence on = reading_.dependence(lag); on.delays || on.draws)
      cursor.fail(first, "a lag that depends on another delay or on a random number is not supported");
    const double constant = graph_.constant_value(lag).value_or(1);
    if (!kNotNegative.contains(constant) && !expressions_.is_trial())
      cursor.fail(first, fmt::format("a lag must be 0 or more, not {}", constant));
    return constant == 0 ? graph_.input(variable) : reading_.add_delay({.variable = variable, .lag = lag});
  }

  Token read_shifted_name(Cursor& cursor) {
    Token name = cursor.expect_name();
    if (expressions_.is_argument(name.text) ||
        (!reading_.find_input(name.text) && !quantity_numbers_.contains(lower(name.text))))
      cursor.fail(name, "a shift starts from a variable, a parameter or a named quantity");
    cursor.expect(",");
    const long places = read_whole_number(cursor, "a shift whose distance");

    if (const auto found = shifted(name.text, places))
      name.text = *found;
    else if (!expressions_.is_trial())
      cursor.fail(name, fmt::format("nothing of its kind is defined {} places from {}", places, name.text));
    return name;
  }

  /// Counts in the order of definition. The variables of reactions have none, so their numbers count.
  [[nodiscard]] std::optional<std::string_view> shifted(std::string_view name, long places) const {
    const Model& model = reading_.model;
    const auto among = [&](const auto& names, std::size_t from, std::size_t begin, std::size_t end) {
      const auto index = static_cast<std::size_t>(static_cast<long>(from) + places);
      return index >= begin && index < end ? std::optional<std::string_view>(names[index]) : std::nullopt;
    };
    const auto input = reading_.find_input(name);
    if (!input) return among(quantities_, quantity_numbers_.at(lower(name)), 0, quantities_.size());
    if (*input >= model.variables) return among(model.names, *input, model.variables, model.names.size());
    if (const std::size_t equations = reading_.statements.equations.size(); *input < equations)
      return among(model.names, *input, 0, equations);

    const std::string_view stem = trim_right(name, "0123456789");
    const auto number = parse_number(name.substr(stem.size()));
    if (!number) return std::nullopt;
    const auto other = reading_.find_input(fmt::format("{}{}", stem, *number + static_cast<double>(places)));
    return other ? std::optional<std::string_view>(model.names[*other]) : std::nullopt;
  }

  ModelReading& reading_;
  Expressions& expressions_ = reading_.expressions;
  Graph& graph_ = reading_.model.graph;
  std::vector<std::string_view> quantities_;
  std::unordered_map<std::string, std::size_t> quantity_numbers_;
};

}  // namespace

void add_special_forms(ModelReading& reading) {
  const auto forms = std::make_shared<SpecialForms>(reading);
  const auto provide = [&](const std::string& name, Node (SpecialForms::*read)(Cursor&)) {
    reading.expressions.provide_form(name,
                                     [forms, read](Cursor& cursor) { return ((*forms).*read)(cursor); });
  };
  provide("delay", &SpecialForms::delay);
  provide("del_shft", &SpecialForms::delayed_shift);
  provide("shift", &SpecialForms::shift);
  provide("sum", &SpecialForms::sum);
  provide("ran", &SpecialForms::ran);
  provide("normal", &SpecialForms::normal);

  ModelReading::each(reading.statements.wieners, [&](const Token& name) {
    reading.expressions.define_value(name, reading.add_draw(Draw::wiener));
  });
}

}  // namespace tercafs
