#pragma once

#include <string_view>
#include <vector>

#include "common/tables/table_layout.hpp"

// The lines of a table's file, and what each looks like.
namespace tercafs {

constexpr std::string_view kCommentMarks = "#%*!/";

/// The lines of the source, with those that a quoted cell spans joined into one.
std::vector<std::string_view> records_of(const Source& source);

bool is_comment_line(std::string_view line);
/// Without the marks and blanks at its ends.
std::string_view without_comment_marks(std::string_view text);
bool is_empty_line(std::string_view line);
/// A date, a clock time, or a number with either decimal mark. Which mark is settled later, for the whole
/// table.
bool looks_numeric(std::string_view cell, char separator);
/// Total, Mean and the like.
bool is_summary_word(std::string_view cell);

struct RowShape {
  std::size_t width = 0, numbers = 0, words = 0;
  std::size_t first_number = 0;     ///< its place in the row
  bool starts_with_moment = false;  ///< that number is a date or a clock time

  [[nodiscard]] bool is_data() const { return width >= 2 && (numbers >= 2 || (numbers == 1 && words == 0)); }
  [[nodiscard]] bool is_full_row(const TableLayout& layout) const {
    return is_data() && width == layout.width;
  }
};

RowShape shape_of(std::string_view line, char separator);

/// As find_layout, when the separator is known.
TableLayout find_layout_with(Source& source, std::string_view separators);

}  // namespace tercafs
