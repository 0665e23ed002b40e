#include "comparison/language/model_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "common/errors.hpp"
#include "comparison/language/options.hpp"
#include "comparison/language/reactants.hpp"
#include "comparison/language/reading.hpp"
#include "comparison/language/tables.hpp"
#include "comparison/language/xppaut_differences.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostVariables = 5000, kMostParameters = 50'000, kMostReactions = 50'000;

class ModelBuilder : ModelReading {
 public:
  using ModelReading::ModelReading;

  Model run(const FileReader& read_file) {
    describe();
    declare_inputs();
    declare_definitions(read_file);
    source.throw_if_errors();  // a line that was not read would make every use of its names an error too

    check_tables(*this);
    each(statements.formulas, [&](const auto& formula) { expressions.check(formula.name); });
    each(statements.equations, [&](const auto& equation) { add_equation(equation); });
    each(statements.reactions, [&](const auto& reaction) { add_reaction(reaction); });
    each(statements.aux, [&](const auto& aux) { add_aux(aux); });
    each(statements.shocks, [&](const auto& shock) { add_shock(shock); });
    add_events(*this);
    each(statements.only, [&](const Token& name) { add_only(name); });
    model.positive = !statements.reactions.empty();
    each(statements.options,
         [&](const auto& option) { apply_option(model, source, option.first, option.second); });
    source.throw_if_errors();

    check_xppaut_habits(*this);
    number_late_inputs();
    add_starts(*this);
    source.throw_if_errors();
    warn_of_precedence(*this);
    return finish();
  }

 private:
  void describe() {
    model.name = source.name();
    model.text = fmt::to_string(fmt::join(source.lines(), "\n"));
    const auto first_line =
        std::ranges::find_if(source.lines(), [](auto line) { return !trim(line, " \t#").empty(); });
    if (first_line != source.lines().end() && trim(*first_line).starts_with('#'))
      model.title = shorten(trim(*first_line, " \t#"), 120);
  }

  Model finish() {
    if (model.variables == 0)
      throw InputError(fmt::format(
          "{}: there is no equation (x'=...) or reaction (x -> 2 x ; rate) in this model", source.name()));
    if (model.is_map && !model.reactions.empty())
      source.fail(statements.reactions[0].rate.peek().place, "a map cannot have reactions");
    if (!statements.equations.empty()) model.reactions.clear();
    model.warnings.insert(model.warnings.end(), source.warnings().begin(), source.warnings().end());
    return std::move(model);
  }

  void declare(const Token& name, double value, std::size_t most) {
    if (model.names.size() >= most)
      source.fail(name.place, fmt::format("the limits are {} variables and {} parameters", kMostVariables,
                                          kMostParameters));
    add_input(name, value);
  }

  void declare_inputs() {
    each(statements.equations, [&](const auto& equation) { declare(equation.name, 0, kMostVariables); });
    each(reactants_of(statements), [&](const Token& name) {
      if (!find_input(name.text)) declare(name, 0, kMostVariables);
    });

    model.variables = model.names.size();
    model.rates.assign(model.variables, Graph::kZero);
    for (const std::string& name : model.names) columns_[lower(name)] = name;
    each(statements.parameters, [&](const auto& parameter) {
      declare(parameter.name, parameter.value, model.variables + kMostParameters);
    });
    expressions.define_value({.text = "t"}, model.graph.input(model.time_input()));
  }

  void declare_definitions(const FileReader& read_file) {
    each(statements.numbers, [&](const auto& number) {
      expressions.define_value(number.name, model.graph.constant(number.value));
    });
    for (const bool derived : {true, false})
      each(statements.formulas, [&](const auto& formula) {
        if (formula.is_derived == derived)
          expressions.define_formula(formula.name, formula.arguments, formula.body);
      });
    add_special_forms(*this);
    define_tables(*this, read_file);
  }

  void add_equation(const ModelStatements::Formula& equation) {
    model.is_map = statements.equations[0].is_map;
    if (equation.is_map != model.is_map)
      fail(equation.name, "a model is either a map, x(t+1)=, or differential equations, x'=, but not both");
    model.rates[variable(equation.name)] = read_whole(equation.body);
  }

  void add_reaction(const ModelStatements::ReactionLine& line) {
    if (model.reactions.size() == kMostReactions)
      source.fail(line.rate.peek().place, fmt::format("the limit is {} reactions", kMostReactions));
    Reaction reaction{.rate = read_whole(line.rate), .line = source.line_number(line.rate.peek().place)};
    std::map<std::size_t, double> net;
    for (const auto& change : line.changes) net[variable(change.name)] += change.value;

    for (const auto& [index, change] : net) {
      if (change == 0) continue;
      if (index < statements.equations.size())
        fail(line.rate.peek(),
             fmt::format("{} has an equation, so no reaction may change it", model.names[index]));
      reaction.changes.emplace_back(index, change);
      model.rates[index] =
          Term{&model.graph, model.rates[index]} + change * Term{&model.graph, reaction.rate};
    }
    model.reactions.push_back(std::move(reaction));
  }

  void add_aux(const ModelStatements::Formula& aux) {
    if (!columns_.emplace(lower(aux.name.text), aux.name.text).second || lower(aux.name.text) == "t")
      fail(aux.name, fmt::format("there is already a column {}", shorten(aux.name.text)));
    if (model.aux.size() == kMostVariables)
      source.fail(aux.name.place, fmt::format("the limit is {} aux quantities", kMostVariables));
    model.aux.push_back(read_whole(aux.body));
    model.aux_names.emplace_back(aux.name.text);
    if (!expressions.is_defined(aux.name.text)) expressions.define_value(aux.name, model.aux.back());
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
      *field = expressions.read(cursor);
    } while (cursor.accept({","}));
    cursor.expect_end();
    model.shocks.push_back(shock);
  }

  void add_only(const Token& name) {
    const std::string key = lower(name.text);
    if (key == "t") return;  // which is always written
    if (!columns_.contains(key))
      fail(name, fmt::format("there is no column {}{}", shorten(name.text),
                             did_you_mean(name.text, model.columns())));
    if (chosen_.insert(key).second) model.only.push_back(columns_.at(key));
  }

  std::map<std::string, std::string> columns_;  ///< by their names in lower case
  std::set<std::string> chosen_;
};

}  // namespace

Model parse_model(std::string bytes, const std::string& name, const FileReader& read_file) {
  Source source(name, std::move(bytes));
  return ModelBuilder(source).run(read_file);
}

Model parse_model(std::string bytes, const std::string& name) {
  return parse_model(std::move(bytes), name, {});
}

}  // namespace tercafs
