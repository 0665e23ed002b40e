#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "common/text.hpp"

namespace tercafs {

enum class DecimalMark { detect, point, comma };

/// Columns of numbers from a text file or a workbook, as people and instruments save them.
struct Table {
  struct Column {
    std::string name{};            ///< "1", "2" and so on if the file has no header
    std::vector<double> values{};  ///< kMissing for an empty or NA cell
    std::string fault{};  ///< about its first cell that is not a number; an error only if the column is used
    Strings text{};       ///< each cell as written, if any is not a number
    bool is_label = false;  ///< it sorts the rows into kinds, as a replicate's number does, and is no series
  };

  std::string name{};
  bool has_header = false;
  std::vector<Column> columns{};
  std::vector<std::size_t> lines{};  ///< the line of each row
  Strings warnings{};

  [[nodiscard]] Strings column_names() const;
  /// By name in any letter case. Throws an InputError if two columns have that name.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view column) const;
  /// False for a column of labels.
  [[nodiscard]] bool has_numbers(std::size_t column) const;
  /// As text, whatever it holds.
  [[nodiscard]] std::string cell(std::size_t column, std::size_t row) const;
  /// Throws an InputError if the column holds text.
  [[nodiscard]] const std::vector<double>& numbers(std::size_t column) const;
  /// The rows in order of time. Throws an InputError if a row with values has no time.
  [[nodiscard]] std::vector<std::size_t> rows_by_time(std::size_t time_column) const;
  /// Throws an InputError that names the file and the row's line.
  [[noreturn]] void fail(std::size_t row, std::string_view message) const;
};

Table parse_table(std::string bytes, const std::string& name, DecimalMark mark = DecimalMark::detect);
Table read_table(const std::filesystem::path& path, DecimalMark mark = DecimalMark::detect);

}  // namespace tercafs
