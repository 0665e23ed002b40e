#include "comparison/language/expressions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numbers>
#include <utility>

#include "comparison/language/functions.hpp"
#include "comparison/language/operators.hpp"

namespace tercafs {
namespace {

constexpr int kDeepest = 200;
constexpr std::size_t kMostOperands = 2'000'000, kMostNodes = 500'000;

/// Gives a variable another value until the end of the scope.
template <typename T>
class Scoped {
 public:
  Scoped(T& place, T value) : place_(place), before_(std::exchange(place, std::move(value))) {}
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { place_ = std::move(before_); }

 private:
  T& place_;
  T before_;
};

}  // namespace

void Expressions::define(Definition definition) {
  const Token name = definition.name;
  const std::string key = lower(name.text);
  const auto fail = [&](std::string_view message) { fail_statement(source_, name, message); };
  if (key == "if" || (key == "t" && is_defined("t"))) fail(fmt::format("{} is a reserved name", name.text));
  if (name.text.size() > 64) fail("a name may have at most 64 characters");

  definition.order = definitions_.size();
  const auto [place, added] = definitions_.emplace(key, std::move(definition));
  if (!added)
    fail(fmt::format("{} is already defined, on line {}; names ignore letter case", name.text,
                     source_.line_number(place->second.name.place)));
}

void Expressions::define_value(const Token& name, Node value) { define({.name = name, .value = value}); }

void Expressions::define_formula(const Token& name, Strings arguments, const Cursor& body) {
  define({.name = name, .arguments = std::move(arguments), .body = body});
}

void Expressions::define_form(const Token& name, Form form) {
  define({.name = name, .form = std::move(form)});
}

void Expressions::check(const Token& name) {
  Definition& definition = definitions_.at(lower(name.text));
  const Scoped trial(is_trial_, true);
  const Scoped within_a_sum(replacements_, Bindings{{"i'", Graph::kOne}});
  expand(definition, Nodes(definition.arguments.size(), Graph::kOne), name);
}

void Expressions::warn_once(const Token& token, std::string_view message) {
  if (warned_.insert(token.place.data()).second) source_.warn(token.place, message);
}

Node Expressions::read(Cursor& cursor) {
  if (depth_ == kDeepest)
    cursor.fail(cursor.peek(),
                fmt::format("brackets and definitions are nested deeper than the limit of {}", kDeepest));
  const Scoped nesting(depth_, depth_ + 1);

  OperatorChain chain(source_, graph_);
  while (true) {
    while (cursor.peek().text == "-" || cursor.peek().text == "+") chain.add_prefix(cursor.next());
    if (cursor.peek(1).text == "(" && lower(cursor.peek().text) == "not" && !is_defined("not"))
      chain.add_prefix(cursor.next());
    const Token* const first = &cursor.peek();
    const Node operand = read_primary(cursor);
    chain.add_operand(operand, {first, &cursor.peek()});
    if (!is_binary_operator(cursor.peek().text)) break;
    chain.add_binary(cursor.next());
  }

  const Node ours = chain.value(Precedence::usual);
  if (const Token* const power = chain.repeated_power())
    warn_once(*power, "a^b^c is read as (a^b)^c, as in XPPAUT; brackets are safer");
  if (const Token* const symbol = chain.first_disputed()) {
    const Node theirs = chain.value(Precedence::xppaut);
    if (theirs != ours && disputed_.insert(symbol->place.data()).second)
      disputes_.push_back(
          {.symbol = *symbol,
           .message = fmt::format("this is read as {}, but XPPAUT reads {}", chain.spelled(Precedence::usual),
                                  chain.spelled(Precedence::xppaut)),
           .ours = ours,
           .theirs = arguments_.empty() ? theirs : ours});
  }
  return ours;
}

Node Expressions::read_with(Cursor& cursor, Bindings replacements) {
  replacements.insert(replacements_.begin(), replacements_.end());
  const Scoped replaced(replacements_, std::move(replacements));
  return read(cursor);
}

Node Expressions::read_apart(Cursor cursor, Bindings replacements) {
  const Scoped outside(arguments_, Bindings{});
  const Node value = read_with(cursor, std::move(replacements));
  cursor.expect_end();
  return value;
}

Node Expressions::read_bracketed(Cursor& cursor) {
  cursor.expect("(");
  const Node inside = read(cursor);
  cursor.expect(")");
  return inside;
}

Node Expressions::read_primary(Cursor& cursor) {
  if (++operands_read_ > kMostOperands || graph_.size() > kMostNodes)
    source_.fail(cursor.peek().place,
                 "with its functions, arrays and sums written out, the model is larger than the limit of "
                 "500,000 operations");
  if (cursor.peek().kind == Token::Kind::number) return graph_.constant(cursor.expect_number());
  if (cursor.peek().text == "(") return read_bracketed(cursor);
  if (cursor.peek().kind != Token::Kind::name) cursor.fail_expecting("a number, a name or '('");

  if (const Token& index = cursor.peek(); cursor.accept({"i", "'"})) {
    if (!replacements_.contains("i'")) cursor.fail(index, "i' has a value only in sum(a,b)of(...)");
    return replacements_.at("i'");
  }
  if (!cursor.accept({"if"})) return read_name(cursor);

  const Node condition = read_bracketed(cursor);
  cursor.expect("then");
  const Node when_true = read_bracketed(cursor);
  cursor.expect("else");
  return graph_.make(Op::choose, condition, when_true, read_bracketed(cursor));
}

Node Expressions::read_name(Cursor& cursor) {
  const Token& name = cursor.next();
  const std::string key = lower(name.text);
  if (cursor.peek().text != "(") return arguments_.contains(key) ? arguments_.at(key) : value_of(name);

  const auto defined = definitions_.find(key);
  if (defined != definitions_.end()) {
    Definition& own = defined->second;
    if (own.form) return own.form(cursor);
    if (!own.arguments.empty()) return expand(own, read_arguments(cursor, name, own.arguments.size()), name);
  }
  if (const Function* const function = find_function(key)) {
    const Nodes arguments = read_arguments(cursor, name, function->arguments);
    return function->build({&graph_, arguments.front()}, arguments.back());
  }
  if (forms_.contains(key)) return forms_.at(key)(cursor);
  if (defined != definitions_.end())
    cursor.fail(name, fmt::format("{0} is not a function; for a product write {0}*(...)", name.text));
  return read_unknown(name, true);
}

Nodes Expressions::read_arguments(Cursor& cursor, const Token& name, std::size_t wanted) {
  Nodes arguments;
  cursor.expect("(");
  do arguments.push_back(read(cursor));
  while (cursor.accept({","}));
  cursor.expect(")");
  if (arguments.size() != wanted)
    cursor.fail(name, fmt::format("{} takes {} argument{}, not {}", name.text, wanted, wanted == 1 ? "" : "s",
                                  arguments.size()));
  return arguments;
}

Node Expressions::value_of(const Token& name) {
  const std::string key = lower(name.text);
  if (replacements_.contains(key)) return replacements_.at(key);

  const auto defined = definitions_.find(key);
  const bool is_own = defined != definitions_.end();
  if (is_own ? defined->second.form || !defined->second.arguments.empty() : find_function(key) != nullptr)
    fail_statement(source_, name, fmt::format("{0} is a function, so write {0}(...)", name.text));
  if (!is_own) return read_unknown(name, false);

  const Node value = expand(defined->second, {}, name);
  warn_if_early(defined->second, name);
  return value;
}

Node Expressions::read_unknown(const Token& name, bool called) {
  const std::string key = lower(name.text);
  if (key == "pi") return graph_.constant(std::numbers::pi);
  if (key == "inf") return graph_.constant(std::numeric_limits<double>::infinity());
  if (called && is_unsupported_function(key))
    fail_statement(source_, name, fmt::format("XPPAUT's '{}' is not supported", key));

  Strings known = called ? function_names() : Strings{};
  for (const auto& entry : definitions_) known.emplace_back(entry.second.name.text);
  if (called)
    for (const auto& entry : forms_) known.push_back(entry.first);
  fail_statement(source_, name,
                 fmt::format("unknown name {}{}", shorten(name.text),
                             key.size() > 1 ? did_you_mean(name.text, known) : ""));
}

void Expressions::warn_if_early(const Definition& definition, const Token& use) {
  const auto user = std::find_if(expanding_.rbegin(), expanding_.rend(),
                                 [](const Definition* outer) { return outer->arguments.empty(); });
  if (definition.body && user != expanding_.rend() && (*user)->order < definition.order)
    warn_once(use, fmt::format("XPPAUT computes {0} after {1}, so there {1} would get an old value of {0}, "
                               "at first 0; here it gets the current one",
                               use.text, (*user)->name.text));
}

Node Expressions::expand(Definition& definition, const Nodes& arguments, const Token& use) {
  if (definition.value) return *definition.value;
  if (definition.faulty) throw StatementFault{};
  if (const auto again = std::ranges::find(expanding_, &definition); again != expanding_.end()) {
    Strings circle;
    for (auto step = again; step != expanding_.end(); ++step) circle.emplace_back((*step)->name.text);
    fail_statement(source_, use,
                   fmt::format("circular definition: {} -> {}", join(circle, " -> "), circle[0]));
  }

  Bindings bindings;
  for (std::size_t i = 0; i < arguments.size(); ++i) bindings[definition.arguments[i]] = arguments[i];
  const bool is_quantity = arguments.empty();  // which has one value, wherever it is used
  const Scoped bound(arguments_, std::move(bindings));
  const Scoped replaced(replacements_, is_quantity ? Bindings{} : replacements_);
  const Scoped trial(is_trial_, is_trial_ && !is_quantity);

  expanding_.push_back(&definition);
  try {
    Cursor body = *definition.body;
    const Node value = read(body);
    body.expect_end();
    if (is_quantity) definition.value = value;
    expanding_.pop_back();
    return value;
  } catch (const StatementFault&) {
    definition.faulty = true;
    expanding_.pop_back();
    throw;
  }
}

}  // namespace tercafs
