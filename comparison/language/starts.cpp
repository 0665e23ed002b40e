#include <fmt/format.h>

#include "comparison/language/reading.hpp"

namespace tercafs {
namespace {

/// XPPAUT starts x(0)=... at the number that the formula begins with.
double leading_number(Cursor cursor) {
  const double sign = cursor.accept({"-"}) ? -1 : 1;
  cursor.accept({"+"});
  return cursor.peek().kind == Token::Kind::number ? sign * cursor.expect_number() + 0.0 : 0;
}

class StartReader {
 public:
  explicit StartReader(ModelReading& reading) : reading_(reading) {}

  void run() {
    ModelReading::each(reading_.statements.starts, [&](const auto& start) { set(start.name, start.value); });
    const std::map<std::size_t, Token> by_init = given_;

    std::vector<Formula> formulas;
    Nodes nodes;
    ModelReading::each(reading_.statements.start_formulas, [&](const auto& line) {
      formulas.push_back(read(line));
      nodes.push_back(formulas.back().node);
    });
    const std::vector<double> values = reading_.values_at_start(nodes);
    for (std::size_t i = 0; i < values.size(); ++i) formulas[i].value = values[i];

    if (has_delays_) model_.histories.assign(model_.variables, Graph::kZero);
    ModelReading::each(formulas, [&](const Formula& formula) {
      const auto init = by_init.find(formula.variable);
      apply(formula, init == by_init.end() ? nullptr : &init->second);
      with_history_.insert(formula.variable);
    });
    warn_of_empty_histories();
  }

 private:
  struct Formula {
    Token name;
    Cursor body;
    std::size_t variable = 0;
    Node node = Graph::kZero;
    double value = 0;  ///< at the start
  };

  Formula read(const ModelStatements::Formula& line) {
    const Node node = reading_.read_whole(line.body);
    const Dependence on = reading_.dependence(node);
    const Token& first = line.body.peek();
    if (on.draws) reading_.fail(first, "a random start is not supported");
    if (!has_delays_ && !model_.graph.constant_value(node))
      reading_.fail(first, "a starting value must be a number, and cannot depend on parameters");
    if (on.the_run()) reading_.fail(first, "a history can depend only on t and the parameters");
    return {.name = line.name, .body = line.body, .variable = reading_.variable(line.name), .node = node};
  }

  void set(const Token& name, double value) {
    const std::size_t index = reading_.variable(name);
    if (!model_.range_of(index).contains(value))
      reading_.fail(name, fmt::format("{} must start at {}, not {}", name.text,
                                      model_.positive ? "0 or more" : "a finite number", value));

    // It is usual to start a whole array, and then one of its members otherwise.
    const auto earlier = given_.find(index);
    if (earlier != given_.end() && model_.values[index] != value && !earlier->second.place.ends_with(']'))
      warn(name, "this start replaces another one given for the same variable");
    given_.insert_or_assign(index, name);
    model_.values[index] = value;
  }

  /// With delays, x(0)= gives the history, and an init line may give another start.
  void apply(const Formula& formula, const Token* init) {
    const bool is_constant = model_.graph.constant_value(formula.node).has_value();
    const bool init_is_later = init != nullptr && init->place.data() > formula.name.place.data();
    const bool init_holds =
        init_is_later ? has_delays_ || formula.name.place.ends_with(']') : init != nullptr && !is_constant;
    if (!init_holds) set(formula.name, formula.value);

    const double start = model_.values[formula.variable];
    if (has_delays_)
      model_.histories[formula.variable] =
          is_constant && start == formula.value ? model_.graph.input(formula.variable) : formula.node;

    if (const double theirs = leading_number(formula.body); !init_is_later && theirs != start)
      warn(formula.body.peek(), fmt::format("{} starts at {}; XPPAUT would start it at {}, unless an init "
                                            "line follows",
                                            formula.name.text, rounded(start), rounded(theirs)));
    if (!init_holds && reading_.dependence(formula.node).parameters)
      warn(formula.name,
           fmt::format("if a parameter is changed this history follows it, but the start stays {}",
                       rounded(start)));
  }

  void warn_of_empty_histories() {
    for (const Delay& delay : model_.delays) {
      if (with_history_.contains(delay.variable) || model_.values[delay.variable] == 0) continue;
      const Token& name = given_.at(delay.variable);
      warn(name,
           fmt::format("as in XPPAUT, {0} is 0 before the start; for a constant history write {0}(0)={1}",
                       name.text, exact(model_.values[delay.variable])));
    }
  }

  void warn(const Token& token, std::string_view message) { reading_.expressions.warn_once(token, message); }

  ModelReading& reading_;
  Model& model_ = reading_.model;
  bool has_delays_ = !model_.delays.empty();
  std::map<std::size_t, Token> given_;  ///< where each variable got its start
  std::set<std::size_t> with_history_;
};

}  // namespace

void add_starts(ModelReading& reading) { StartReader(reading).run(); }

}  // namespace tercafs
