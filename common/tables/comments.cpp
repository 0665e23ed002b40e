#include "common/tables/comments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "common/io/csv.hpp"
#include "common/tables/cell_grid.hpp"

namespace tercafs {
namespace {

bool is_numbered(std::string_view line) {
  const auto text = trim(line, " \t\"");
  return text.size() > 1 && text[0] == '#' && is_digit(text[1]);
}

/// What the rows that are no comments start with.
class FirstCells {
 public:
  FirstCells(const Cells& lines, const TableLayout& layout) : layout_(layout) {
    for (const auto line : lines) {
      if (is_comment_line(line) || !shape_of(line, layout.separator).is_full_row(layout)) continue;
      const auto first = split_cells(line, layout.separator)[0];
      more_numbers_ += looks_numeric(first, layout.separator) ? 1 : -1;
      labels_.insert(first);
    }
  }

  /// Whether a comment is a whole row with a label of its own, rather than a row that was struck out.
  [[nodiscard]] bool is_new_label(std::string_view comment) const {
    if (more_numbers_ > 0 || !shape_of(comment, layout_.separator).is_full_row(layout_)) return false;
    const auto label = without_comment_marks(split_cells(comment, layout_.separator)[0]);
    return !label.empty() && !labels_.contains(label);
  }

 private:
  const TableLayout& layout_;
  std::set<std::string_view> labels_;
  int more_numbers_ = 0;  ///< than words
};

}  // namespace

Cells uncommented(const Cells& records) {
  Cells lines = records;
  std::erase_if(
      lines, [](auto line) { return is_empty_line(line) || (is_comment_line(line) && !is_numbered(line)); });
  return lines;
}

bool drop_numbered_comments(Cells& lines, const TableLayout& layout) {
  if (std::ranges::none_of(lines, is_numbered)) return false;
  const FirstCells first(lines, layout);
  return std::erase_if(lines, [&](auto line) { return is_numbered(line) && !first.is_new_label(line); }) > 0;
}

void warn_of_commented_labels(Source& source, const Cells& records, const TableLayout& layout) {
  const char* const top = (layout.header.empty() ? layout.rows : layout.header)[0].data();
  Cells comments = records;
  std::erase_if(comments,
                [&](auto line) { return line.data() <= top || !is_comment_line(line) || is_numbered(line); });
  if (comments.empty()) return;

  const FirstCells first(layout.rows, layout);
  const auto row = std::ranges::find_if(comments, [&](auto line) { return first.is_new_label(line); });
  if (row != comments.end())
    source.warn(*row, fmt::format("lines that start with {0} are comments; if this is a row, remove its {0}",
                                  trim(*row, " \t\"")[0]));
}

}  // namespace tercafs
