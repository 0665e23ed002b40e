#pragma once

#include <deque>

#include "comparison/language/tokens.hpp"

namespace tercafs {

/// The statements of a model file, sorted by kind. Expressions are still unread.
struct ModelStatements {
  struct Value {
    Token name;
    double value;
  };
  struct Formula {
    Token name;
    Cursor body;
    Strings arguments{};
    bool is_map = false;
    bool is_derived = false;  ///< written with !
  };
  struct ReactionLine {
    std::vector<Value> changes;  ///< negative for what is used up
    Cursor rate;
  };

  std::vector<Value> parameters{}, numbers{}, starts{};
  std::vector<Formula> equations{}, formulas{}, aux{}, start_formulas{}, shocks{};
  std::vector<ReactionLine> reactions{};
  std::vector<std::pair<Token, std::string_view>> options{};

  std::deque<std::vector<Token>> tokens{};  ///< what the cursors point into

  std::vector<Formula> events{}, tables{};  ///< an event's name is its keyword
  std::vector<Token> wieners{}, only{};
  std::deque<std::string> texts{};  ///< of the tokens that arrays make
};

/// Records an error for each line it cannot read, and goes on.
ModelStatements read_model_statements(Source& source);

}  // namespace tercafs
