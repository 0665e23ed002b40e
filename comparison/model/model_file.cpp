#include "comparison/model/model_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "comparison/model/expressions.hpp"
#include "comparison/model/options.hpp"
#include "comparison/model/statements.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostVariables = 200, kMostParameters = 2000, kMostReactions = 2000;

class ModelBuilder {
 public:
  explicit ModelBuilder(Source& source)
      : source_(source), statements_(read_model_statements(source)), expressions_(source, model_.graph) {}

  Model run() {
    model_.name = source_.name();
    model_.text = fmt::to_string(fmt::join(source_.lines(), "\n"));
    const auto first_line =
        std::ranges::find_if(source_.lines(), [](auto line) { return !trim(line, " \t#").empty(); });
    if (first_line != source_.lines().end() && trim(*first_line).starts_with('#'))
      model_.title = shorten(trim(*first_line, " \t#"), 120);
    declare_names();
    each(statements_.formulas, [&](const auto& formula) { expressions_.check(formula.name); });
    each(statements_.equations, [&](const auto& equation) { add_equation(equation); });
    each(statements_.reactions, [&](const auto& reaction) { add_reaction(reaction); });
    each(statements_.aux, [&](const auto& aux) { add_aux(aux); });
    each(statements_.shocks, [&](const auto& shock) { add_shock(shock); });
    model_.positive = !statements_.reactions.empty();
    each(statements_.options,
         [&](const auto& option) { apply_option(model_, source_, option.first, option.second); });
    each(statements_.starts, [&](const auto& start) { set_start(start.name, start.value); });
    each(statements_.start_formulas, [&](const auto& start) { set_start(start); });
    source_.throw_if_errors();
    if (model_.variables == 0)
      throw InputError(fmt::format(
          "{}: there is no equation (x'=...) or reaction (x -> 2 x ; rate) in this model", source_.name()));
    if (model_.is_map && !model_.reactions.empty())
      source_.fail(statements_.reactions[0].rate.peek().place, "a map cannot have reactions");
    if (!statements_.equations.empty()) model_.reactions.clear();
    model_.warnings = source_.warnings();
    return std::move(model_);
  }

 private:
  /// A fault in one statement does not hide those in the next.
  static void each(const auto& items, const auto& use) {
    for (const auto& item : items) {
      try {
        use(item);
      } catch (const StatementFault&) {
        continue;
      }
    }
  }

  [[noreturn]] void fail(const Token& token, std::string_view message) const {
    fail_statement(source_, token, message);
  }

  void add_input(const Token& name, double value, std::size_t most) {
    if (model_.names.size() >= most)
      source_.fail(name.place, fmt::format("the limits are {} variables and {} parameters", kMostVariables,
                                           kMostParameters));
    if (lower(name.text) == "t") fail(name, "t is the time, and cannot be defined");
    expressions_.define_value(name, model_.graph.input(model_.names.size()));
    model_.names.emplace_back(name.text);
    model_.values.push_back(value);
  }

  void declare_names() {
    each(statements_.equations, [&](const auto& equation) { add_input(equation.name, 0, kMostVariables); });
    by_equation_ = model_.names.size();
    const auto add_reactant = [&](const ModelStatements::Value& entry) {
      if (!find_name(model_.names, entry.name.text)) add_input(entry.name, 0, kMostVariables);
    };
    // A model of reactions lists its variables in the order of its init line.
    std::set<std::string> reactants;
    for (const auto& reaction : statements_.reactions)
      for (const auto& change : reaction.changes) reactants.insert(lower(change.name.text));
    each(statements_.starts, [&](const auto& start) {
      if (reactants.contains(lower(start.name.text))) add_reactant(start);
    });
    for (const auto& reaction : statements_.reactions) each(reaction.changes, add_reactant);
    model_.variables = model_.names.size();
    model_.rates.assign(model_.variables, Graph::kZero);
    each(statements_.parameters, [&](const auto& parameter) {
      add_input(parameter.name, parameter.value, model_.variables + kMostParameters);
    });
    expressions_.define_value({.text = "t"}, model_.graph.input(model_.time_input()));
    each(statements_.numbers, [&](const auto& number) {
      expressions_.define_value(number.name, model_.graph.constant(number.value));
    });
    each(statements_.formulas, [&](const auto& formula) {
      expressions_.define_formula(formula.name, formula.arguments, formula.body);
    });
    source_.throw_if_errors();  // a line that was not read would make every use of its names an error too
  }

  Node read_whole(Cursor cursor) {
    const Node node = expressions_.read(cursor);
    cursor.expect_end();
    return node;
  }

  [[nodiscard]] std::size_t variable(const Token& name) const {
    const auto index = find_name(model_.names, name.text);
    if (!index || *index >= model_.variables)
      fail(name, fmt::format("{} is not a variable: no equation or reaction changes it", shorten(name.text)));
    return *index;
  }

  void add_equation(const ModelStatements::Formula& equation) {
    model_.is_map = statements_.equations[0].is_map;
    if (equation.is_map != model_.is_map)
      fail(equation.name, "a model is either a map, x(t+1)=, or differential equations, x'=, but not both");
    model_.rates[variable(equation.name)] = read_whole(equation.body);
  }

  void add_reaction(const ModelStatements::ReactionLine& line) {
    if (model_.reactions.size() == kMostReactions)
      source_.fail(line.rate.peek().place, fmt::format("the limit is {} reactions", kMostReactions));
    Reaction reaction{.rate = read_whole(line.rate), .line = source_.line_number(line.rate.peek().place)};
    std::map<std::size_t, double> net;
    for (const auto& change : line.changes) net[variable(change.name)] += change.value;
    for (const auto& [index, change] : net) {
      if (change == 0) continue;
      if (index < by_equation_)
        fail(line.rate.peek(),
             fmt::format("{} has an equation, so no reaction may change it", model_.names[index]));
      reaction.changes.emplace_back(index, change);
      model_.rates[index] =
          Term{&model_.graph, model_.rates[index]} + change * Term{&model_.graph, reaction.rate};
    }
    model_.reactions.push_back(std::move(reaction));
  }

  void add_aux(const ModelStatements::Formula& aux) {
    if (find_name(model_.columns(), aux.name.text) || lower(aux.name.text) == "t")
      fail(aux.name, fmt::format("there is already a column {}", shorten(aux.name.text)));
    if (model_.aux.size() == kMostVariables)
      source_.fail(aux.name.place, fmt::format("the limit is {} aux quantities", kMostVariables));
    model_.aux.push_back(read_whole(aux.body));
    model_.aux_names.emplace_back(aux.name.text);
    if (!expressions_.is_defined(aux.name.text)) expressions_.define_value(aux.name, model_.aux.back());
  }

  void add_shock(const ModelStatements::Formula& line) {
    Shock shock{variable(line.name)};
    Cursor cursor = line.body;
    do {
      Node* const field = cursor.accept({"sd", "="})     ? &shock.sd
                          : cursor.accept({"r", "="})    ? &shock.r
                          : cursor.accept({"rate", "="}) ? &shock.rate
                                                         : nullptr;
      if (field == nullptr) cursor.fail_expecting("sd=, r= or rate=");
      *field = expressions_.read(cursor);
    } while (cursor.accept({","}));
    cursor.expect_end();
    model_.shocks.push_back(shock);
  }

  void set_start(const Token& name, double value) {
    const std::size_t index = variable(name);
    if (!model_.range_of(index).contains(value))
      fail(name, fmt::format("{} must start at {}, not {}", name.text,
                             model_.positive ? "0 or more" : "a finite number", value));
    if (!started_.insert(index).second && model_.values[index] != value)
      source_.warn(name.place, "this start replaces another one given for the same variable");
    model_.values[index] = value;
  }

  void set_start(const ModelStatements::Formula& start) {
    const auto value = model_.graph.constant_value(read_whole(start.body));
    if (!value) fail(start.body.peek(), "a starting value must be a number, and cannot depend on parameters");
    set_start(start.name, *value);
  }

  Source& source_;
  Model model_;
  ModelStatements statements_;
  Expressions expressions_;
  std::size_t by_equation_ = 0;
  std::set<std::size_t> started_;
};

}  // namespace

Model parse_model(std::string bytes, const std::string& name) {
  Source source(name, std::move(bytes));
  return ModelBuilder(source).run();
}

}  // namespace tercafs
