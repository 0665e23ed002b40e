#pragma once

#include <string>
#include <vector>

#include "common/text.hpp"

namespace tercafs {

/// A table for people, shown in the terminal and in a report.
struct TextTable {
  std::string heading{};
  Strings header{};
  std::vector<Strings> rows{};

  /// A column of numbers is aligned to the right.
  [[nodiscard]] bool is_numeric(std::size_t column) const;
  /// In aligned columns, cut after `most_rows`.
  [[nodiscard]] std::string plain(std::size_t most_rows = 1000) const;
};

}  // namespace tercafs
