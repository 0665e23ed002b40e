#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/deck/value_cards.hpp"

namespace tercafs {

/// Names with their values: a name card and its value cards, or one assignment.
struct Statement {
  std::vector<std::string_view> names{};
  std::vector<CardValues> rows{};  ///< one row, or several in a climate table; any length

  [[nodiscard]] bool is_table() const;
};

/// What a deck's cards say, before any name is looked up.
struct Statements {
  std::string title{};
  std::vector<Statement> list{};
};

Statements read_statements(Source& source, const std::vector<Card>& cards);

}  // namespace tercafs
