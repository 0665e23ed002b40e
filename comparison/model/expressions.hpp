#pragma once

#include <map>
#include <optional>
#include <set>

#include "comparison/engine/graph.hpp"
#include "comparison/model/tokens.hpp"

namespace tercafs {

/// Parses a model file's expressions into a graph. Names may be used before the line that defines them.
class Expressions {
 public:
  Expressions(Source& source, Graph& graph) : source_(source), graph_(graph) {}

  /// Each of these fails if the name is taken.
  void define_value(const Token& name, Node value);
  void define_formula(const Token& name, Strings arguments, const Cursor& body);

  [[nodiscard]] bool is_defined(std::string_view name) const { return definitions_.contains(lower(name)); }

  /// Reads one expression, and leaves the cursor after it.
  Node read(Cursor& cursor) { return read(cursor, {}, 0); }
  /// Reports the faults of a formula, whether or not anything uses it.
  void check(const Token& name);

 private:
  struct Definition {
    Token name{};
    Strings arguments{};
    std::optional<Cursor> body{};
    std::optional<Node> value{};
    bool faulty = false;
  };
  using Bindings = std::map<std::string, Node>;

  void define(Definition definition);
  Node read(Cursor& cursor, const Bindings& bindings, int least_binding);
  Node read_power(Cursor& cursor, const Bindings& bindings);
  Node read_primary(Cursor& cursor, const Bindings& bindings);
  Node read_bracketed(Cursor& cursor, const Bindings& bindings);
  Node read_name(Cursor& cursor, const Bindings& bindings);
  Node expand(Definition& definition, const Nodes& arguments, const Cursor& cursor, const Token& use);
  void warn_once(const Token& token, std::string_view message);

  Source& source_;
  Graph& graph_;
  std::map<std::string, Definition> definitions_;
  Strings expanding_;  ///< the formulas being read, outermost first
  std::set<const char*> warned_;
  int depth_ = 0;
  std::size_t operands_read_ = 0;
};

}  // namespace tercafs
