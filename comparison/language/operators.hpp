#pragma once

#include <string>
#include <vector>

#include "comparison/engine/graph.hpp"
#include "comparison/language/tokens.hpp"

namespace tercafs {

/// XPPAUT ranks | with +, & with *, and the comparisons with ^.
enum class Precedence { usual, xppaut };

bool is_binary_operator(std::string_view text);

/// The operands and operators of one level of brackets, before precedence groups them.
class OperatorChain {
 public:
  OperatorChain(Source& source, Graph& graph) : source_(source), graph_(graph) {}

  void add_operand(Node value, std::span<const Token> tokens);
  /// A sign, or `not`.
  void add_prefix(const Token& token);
  void add_binary(const Token& token);

  [[nodiscard]] Node value(Precedence precedence) const;
  /// With the brackets that the precedence implies.
  [[nodiscard]] std::string spelled(Precedence precedence) const;

  /// The first operator that XPPAUT ranks otherwise, or null.
  [[nodiscard]] const Token* first_disputed() const { return disputed_; }
  /// The second ^ of a^b^c, or null.
  [[nodiscard]] const Token* repeated_power() const { return repeated_power_; }

 private:
  struct Link {
    enum class Kind { operand, prefix, binary } kind{};
    std::span<const Token> tokens{};
    Node value = Graph::kZero;
  };

  template <typename Builder>
  auto group(const Builder& builder, Precedence precedence, std::size_t& next, int least_rank,
             int depth) const -> typename Builder::Result;

  Source& source_;
  Graph& graph_;
  std::vector<Link> links_;
  const Token *disputed_ = nullptr, *repeated_power_ = nullptr;
};

}  // namespace tercafs
