#pragma once

#include <span>
#include <string>
#include <string_view>

#include "common/text.hpp"

namespace tercafs {

/// Builds CSV text, a cell at a time.
class Csv {
 public:
  Csv() = default;
  explicit Csv(const Strings& header);

  /// Quoted if need be. Text a spreadsheet would take for a formula gets a leading apostrophe.
  Csv& text(std::string_view cell);
  /// Reads back exactly. A value that is not finite is an empty cell.
  Csv& number(double cell);
  Csv& numbers(std::span<const double> cells);
  /// Cells that are already CSV, each followed by its comma.
  Csv& cells(std::string_view written) {
    text_ += written;
    return *this;
  }
  void end_row();

  [[nodiscard]] const std::string& str() const { return text_; }
  void clear() { text_.clear(); }

 private:
  std::string text_;
};

/// The cells of one line, without their padding and outer quotes. A blank `separator` is any run of blanks.
std::vector<std::string_view> split_cells(std::string_view line, char separator);

}  // namespace tercafs
