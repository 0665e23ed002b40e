#pragma once

#include <deque>
#include <optional>

#include "comparison/language/expressions.hpp"

namespace tercafs {

using Tokens = std::vector<Token>;

/// Writes out the statements that hold [1..n] or [j]. A token that it makes keeps its place in the file.
class ArrayExpander {
 public:
  struct Indices {
    long first = 0, last = 0;
    bool operator==(const Indices&) const = default;
  };

  /// `texts` keeps the names and numbers that it makes.
  ArrayExpander(Source& source, std::deque<std::string>& texts) : source_(source), texts_(texts) {}

  /// Lets later brackets use a `number`.
  void add_number(const Token& name, double value);

  /// The range that a statement runs over, if it has one.
  std::optional<Indices> range_of(const Tokens& tokens);
  /// The statement for one value of j.
  Tokens element(const Tokens& tokens, std::optional<long> j);

 private:
  long read_index(Cursor& cursor, std::optional<long> j);
  long read_bracket(Cursor& cursor, std::optional<long> j);
  Token read_indexed_name(Cursor& cursor, std::optional<long> j);

  Source& source_;
  std::deque<std::string>& texts_;
  Graph graph_;
  Expressions indices_{source_, graph_};
  std::size_t tokens_made_ = 0;
};

}  // namespace tercafs
