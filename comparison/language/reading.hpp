#pragma once

#include <set>
#include <unordered_map>

#include "comparison/language/expressions.hpp"
#include "comparison/language/model.hpp"
#include "comparison/language/statements.hpp"

namespace tercafs {

/// The kinds of input that an expression depends on.
struct Dependence {
  bool variables = false, parameters = false, time = false;
  bool delays = false, draws = false;
  bool step_draws = false;  ///< those of ran and normal, which are not scaled to the step

  /// On what is known only once the run is under way.
  [[nodiscard]] bool the_run() const { return variables || delays || draws; }
};

/// A model file on its way to becoming a Model: what the parts of the reader share.
class ModelReading {
 public:
  explicit ModelReading(Source& file) : source(file), statements(read_model_statements(file)) {}

  /// Adds a variable or a parameter.
  void add_input(const Token& name, double value);
  [[nodiscard]] std::optional<std::size_t> find_input(std::string_view name) const;
  /// Fails if the name is not a variable's.
  [[nodiscard]] std::size_t variable(const Token& name) const;

  /// Until number_late_inputs, these inputs follow t in the order that they are met.
  Node add_delay(const Delay& delay);
  Node add_draw(Draw draw);
  /// Gives the model the delays and draws that it uses, and numbers their inputs as it expects.
  void number_late_inputs();

  /// An expression that runs to the end of its line.
  Node read_whole(const Cursor& cursor) { return expressions.read_apart(cursor, {}); }
  Dependence dependence(Node node);
  /// With the file's own values; not a number where a delay or a draw matters.
  std::vector<double> values_at_start(const Nodes& nodes);

  [[noreturn]] void fail(const Token& token, std::string_view message) const {
    fail_statement(source, token, message);
  }

  /// A fault in one statement does not hide those in the next. An array's is reported once.
  static void each(const auto& items, const auto& use) {
    std::set<const char*> failed;
    for (const auto& item : items) {
      const char* const place = place_of(item);
      try {
        if (!failed.contains(place)) use(item);
      } catch (const StatementFault&) {
        failed.insert(place);
      }
    }
  }

  Source& source;
  ModelStatements statements;
  Model model{};
  Expressions expressions{source, model.graph};

 private:
  struct LateInput {
    std::optional<Delay> delay{};
    Draw draw{};
  };

  static const char* place_of(const Token& token) { return token.place.data(); }
  static const char* place_of(const ModelStatements::ReactionLine& line) {
    return line.rate.peek().place.data();
  }
  static const char* place_of(const std::pair<Token, std::string_view>& option) {
    return option.first.place.data();
  }
  static const char* place_of(const auto& statement) { return statement.name.place.data(); }

  Node add_late_input(const LateInput& input);

  std::unordered_map<std::string, std::size_t> inputs_;
  std::vector<LateInput> late_inputs_;
  std::map<std::pair<std::size_t, Node>, Node> known_delays_;
  std::vector<Dependence> dependences_;  ///< of the graph's first nodes
};

/// Gives expressions delay, del_shft, ran, normal, shift and sum, and defines the `wiener` names.
void add_special_forms(ModelReading& reading);
/// Reads the `global` lines.
void add_events(ModelReading& reading);
/// Sets the starts, and the histories if the model's delays, which must be numbered, need them.
void add_starts(ModelReading& reading);

}  // namespace tercafs
