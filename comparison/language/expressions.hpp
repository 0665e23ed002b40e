#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "comparison/engine/graph.hpp"
#include "comparison/language/tokens.hpp"

namespace tercafs {

/// Parses a model file's expressions into a graph. Names may be used before the line that defines them.
class Expressions {
 public:
  /// A function that reads its own arguments, from the bracket after its name.
  using Form = std::function<Node(Cursor& cursor)>;
  /// Values by their names in lower case.
  using Bindings = std::map<std::string, Node>;

  /// An expression that XPPAUT groups otherwise.
  struct Dispute {
    Token symbol{};
    std::string message{};
    Node ours = Graph::kZero, theirs = Graph::kZero;  ///< equal in a function, where they have no one value
  };

  Expressions(Source& source, Graph& graph) : source_(source), graph_(graph) {}

  /// Each of these fails if the name is taken. Formulas are defined in the order that XPPAUT computes them.
  void define_value(const Token& name, Node value);
  void define_formula(const Token& name, Strings arguments, const Cursor& body);
  void define_form(const Token& name, Form form);
  /// One of the language's own, whose name a file may still take for itself.
  void provide_form(const std::string& name, Form form) { forms_[name] = std::move(form); }

  [[nodiscard]] bool is_defined(std::string_view name) const { return definitions_.contains(lower(name)); }
  /// Of the function that is being read.
  [[nodiscard]] bool is_argument(std::string_view name) const { return arguments_.contains(lower(name)); }
  /// Whether a function is being read only for its faults, so that its arguments are stand-ins.
  [[nodiscard]] bool is_trial() const { return is_trial_; }

  /// Reads one expression, and leaves the cursor after it.
  Node read(Cursor& cursor);
  /// Some names have other values, also in the functions that it calls, but not in named quantities.
  Node read_with(Cursor& cursor, Bindings replacements);
  /// As read_with, for a formula that stands outside the function being read.
  Node read_apart(Cursor cursor, Bindings replacements);
  /// Of a variable, a parameter or a named quantity.
  Node value_of(const Token& name);
  /// Reports the faults of a formula, whether or not anything uses it.
  void check(const Token& name);

  /// Once for each place, however many times an array or a function repeats it.
  void warn_once(const Token& token, std::string_view message);
  [[nodiscard]] const std::vector<Dispute>& disputes() const { return disputes_; }

 private:
  struct Definition {
    Token name{};
    Strings arguments{};
    std::optional<Cursor> body{};
    std::optional<Node> value{};
    Form form{};
    std::size_t order = 0;
    bool faulty = false;
  };

  void define(Definition definition);
  Node read_primary(Cursor& cursor);
  Node read_bracketed(Cursor& cursor);
  Node read_name(Cursor& cursor);
  Nodes read_arguments(Cursor& cursor, const Token& name, std::size_t wanted);
  Node read_unknown(const Token& name, bool called);
  Node expand(Definition& definition, const Nodes& arguments, const Token& use);
  void warn_if_early(const Definition& definition, const Token& use);

  Source& source_;
  Graph& graph_;
  std::map<std::string, Definition> definitions_;
  std::map<std::string, Form> forms_;
  Bindings arguments_, replacements_;
  std::vector<const Definition*> expanding_;  ///< the formulas being read, outermost first
  std::set<const char*> warned_, disputed_;
  std::vector<Dispute> disputes_;
  bool is_trial_ = false;
  int depth_ = 0;
  std::size_t operands_read_ = 0;
};

}  // namespace tercafs
