#include "comparison/model/expressions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "comparison/model/functions.hpp"

namespace tercafs {
namespace {

constexpr int kDeepest = 200;
constexpr std::size_t kMostOperands = 1'000'000, kMostNodes = 50'000;
constexpr int kComparison = 3, kSum = 4, kProduct = 5;

/// How tightly a binary operator binds; 0 for any other token.
int binding_of(std::string_view text) {
  if (text == "*" || text == "/") return kProduct;
  if (text == "+" || text == "-") return kSum;
  if (text == "<" || text == ">" || text == "<=" || text == ">=" || text == "==" || text == "!=")
    return kComparison;
  return text == "&" ? 2 : text == "|" ? 1 : 0;
}

Node combine(std::string_view text, Term a, Term b) {
  const Node truth_of_b = binding_of(text) < kComparison ? b.apply(Op::choose, Graph::kOne, Graph::kZero) : b;
  if (text == "&") return a.apply(Op::choose, truth_of_b, Graph::kZero);
  if (text == "|") return a.apply(Op::choose, Graph::kOne, truth_of_b);
  if (text == "!=") return a.with(1) - a.apply(Op::equal, b);
  if (text[0] == '>') std::swap(a, b);
  if (text[0] == '<' || text[0] == '>') return a.apply(text.size() == 1 ? Op::less : Op::less_equal, b);
  return a.apply(std::array{Op::add, Op::subtract, Op::multiply, Op::divide,
                            Op::equal}[std::string_view("+-*/=").find(text[0])],
                 b);
}

class Nesting {
 public:
  Nesting(int& depth, const Cursor& cursor) : depth_(depth) {
    if (depth_ == kDeepest)
      cursor.fail(cursor.peek(),
                  fmt::format("brackets and definitions are nested deeper than the limit of {}", kDeepest));
    ++depth_;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  int& depth_;
};

}  // namespace

void Expressions::define(Definition definition) {
  const Token name = definition.name;
  const std::string key = lower(name.text);
  const auto fail = [&](std::string_view message) { fail_statement(source_, name, message); };
  if (key == "if" || (key == "t" && is_defined("t"))) fail(fmt::format("{} is a reserved name", name.text));
  if (name.text.size() > 64) fail("a name may have at most 64 characters");
  const auto [place, added] = definitions_.emplace(key, std::move(definition));
  if (!added)
    fail(fmt::format("{} is already defined, on line {}; names ignore letter case", name.text,
                     source_.line_number(place->second.name.place)));
}

void Expressions::define_value(const Token& name, Node value) { define({.name = name, .value = value}); }

void Expressions::define_formula(const Token& name, Strings arguments, const Cursor& body) {
  define({name, std::move(arguments), body});
}

void Expressions::check(const Token& name) {
  Definition& definition = definitions_.at(lower(name.text));
  expand(definition, Nodes(definition.arguments.size(), Graph::kOne), *definition.body, name);
}

void Expressions::warn_once(const Token& token, std::string_view message) {
  if (warned_.insert(token.place.data()).second) source_.warn(token.place, message);
}

Node Expressions::read(Cursor& cursor, const Bindings& bindings, int least_binding) {
  Node left = read_power(cursor, bindings);
  bool has_arithmetic = false;
  for (int binding = 0; (binding = binding_of(cursor.peek().text)) > least_binding;) {
    const Token& symbol = cursor.next();
    const Cursor before = cursor;
    const Node right = read(cursor, bindings, binding);
    if (binding == kComparison) {
      Cursor first_operand = before;
      read_power(first_operand, bindings);
      if (has_arithmetic || &first_operand.peek() != &cursor.peek())
        warn_once(symbol,
                  "the arithmetic is done before this comparison; XPPAUT would compare first, so brackets "
                  "are safer");
    }
    has_arithmetic = binding > kComparison;
    left = combine(symbol.text, {&graph_, left}, {&graph_, right});
  }
  return left;
}

Node Expressions::read_power(Cursor& cursor, const Bindings& bindings) {
  const Nesting nesting(depth_, cursor);
  if (++operands_read_ > kMostOperands || graph_.size() > kMostNodes)
    source_.fail(cursor.peek().place,
                 "with its functions written out, the model is larger than the limit of 50,000 operations");
  if (cursor.accept({"-"})) return graph_.make(Op::negate, read_power(cursor, bindings));
  if (cursor.accept({"+"})) return read_power(cursor, bindings);
  Node base = read_primary(cursor, bindings);
  for (int powers = 0; cursor.peek().text == "^"; ++powers) {
    if (const Token& symbol = cursor.next(); powers > 0)
      warn_once(symbol, "a^b^c is read as (a^b)^c, as in XPPAUT; brackets are safer");
    const bool is_signed = binding_of(cursor.peek().text) == kSum;
    base =
        graph_.make(Op::pow, base, is_signed ? read_power(cursor, bindings) : read_primary(cursor, bindings));
  }
  return base;
}

Node Expressions::read_bracketed(Cursor& cursor, const Bindings& bindings) {
  cursor.expect("(");
  const Node inside = read(cursor, bindings, 0);
  cursor.expect(")");
  return inside;
}

Node Expressions::read_primary(Cursor& cursor, const Bindings& bindings) {
  if (cursor.peek().kind == Token::Kind::number) return graph_.constant(cursor.expect_number());
  if (cursor.peek().text == "(") return read_bracketed(cursor, bindings);
  if (cursor.peek().kind != Token::Kind::name) cursor.fail_expecting("a number, a name or '('");
  if (!cursor.accept({"if"})) return read_name(cursor, bindings);
  const Node condition = read_bracketed(cursor, bindings);
  cursor.expect("then");
  const Node when_true = read_bracketed(cursor, bindings);
  cursor.expect("else");
  return graph_.make(Op::choose, condition, when_true, read_bracketed(cursor, bindings));
}

Node Expressions::read_name(Cursor& cursor, const Bindings& bindings) {
  const Token& name = cursor.next();
  const std::string key = lower(name.text);
  const auto defined = definitions_.find(key);
  const Function* const function = find_function(key);
  const bool called = cursor.peek().text == "(";
  if (!called && bindings.contains(key)) return bindings.at(key);
  if (defined == definitions_.end() && function == nullptr) {
    if (key == "pi") return graph_.constant(std::numbers::pi);
    if (is_unsupported_function(key)) cursor.fail(name, fmt::format("XPPAUT's '{}' is not supported", key));
    Strings known = called ? function_names() : Strings{};
    for (const auto& entry : definitions_) known.emplace_back(entry.second.name.text);
    cursor.fail(name, fmt::format("unknown name {}{}", shorten(name.text),
                                  key.size() > 1 ? did_you_mean(name.text, known) : ""));
  }
  const bool own =
      defined != definitions_.end() && (function == nullptr || !called || !defined->second.arguments.empty());
  if (own && defined->second.faulty) throw StatementFault{};
  const std::size_t wanted = own ? defined->second.arguments.size() : function->arguments;
  if (called && wanted == 0)
    cursor.fail(name, fmt::format("{0} is not a function; for a product write {0}*(...)", name.text));
  Nodes arguments;
  if (cursor.accept({"("})) {
    do arguments.push_back(read(cursor, bindings, 0));
    while (cursor.accept({","}));
    cursor.expect(")");
  }
  if (arguments.size() != wanted)
    cursor.fail(name, fmt::format("{} takes {} argument{}, not {}", name.text, wanted, wanted == 1 ? "" : "s",
                                  arguments.size()));
  return own ? expand(defined->second, arguments, cursor, name)
             : function->build({&graph_, arguments.front()}, arguments.back());
}

Node Expressions::expand(Definition& definition, const Nodes& arguments, const Cursor& cursor,
                         const Token& use) {
  if (definition.value) return *definition.value;
  if (definition.faulty) throw StatementFault{};
  const std::string name(definition.name.text);
  if (const auto again = std::ranges::find(expanding_, name); again != expanding_.end())
    cursor.fail(use,
                fmt::format("circular definition: {} -> {}", join({again, expanding_.end()}, " -> "), name));
  Bindings bindings;
  for (std::size_t i = 0; i < arguments.size(); ++i) bindings[definition.arguments[i]] = arguments[i];
  expanding_.push_back(name);
  try {
    Cursor body = *definition.body;
    const Node value = read(body, bindings, 0);
    body.expect_end();
    if (arguments.empty()) definition.value = value;
    expanding_.pop_back();
    return value;
  } catch (const StatementFault&) {
    definition.faulty = true;
    expanding_.pop_back();
    throw;
  }
}

}  // namespace tercafs
