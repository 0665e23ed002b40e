#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/text.hpp"

namespace tercafs {

/// A table of results, as named columns. Each cell is a number, a text or missing.
class DataFrame {
 public:
  class Column {
   public:
    explicit Column(std::string heading) : name(std::move(heading)) {}

    std::string name;
    /// Whether a CSV file spells out an infinite number here. Otherwise it leaves the cell empty.
    bool spells_infinity = false;

    /// NaN where a cell is text or missing.
    [[nodiscard]] const std::vector<double>& numbers() const { return numbers_; }
    /// Empty where the cell is a number or missing.
    [[nodiscard]] std::string_view text(std::size_t row) const {
      return row < codes_.size() ? std::string_view(levels_[codes_[row]]) : std::string_view();
    }

   private:
    friend DataFrame;
    std::vector<double> numbers_;
    // A long table repeats a few texts, so each is kept once, as in R's factors.
    std::vector<std::uint32_t> codes_;
    Strings levels_{""};
    std::map<std::string, std::uint32_t, std::less<>> code_of_{{"", 0}};
  };

  DataFrame() = default;
  explicit DataFrame(const Strings& names);

  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] Strings names() const;
  [[nodiscard]] std::size_t rows() const { return columns_.empty() ? 0 : columns_.back().numbers_.size(); }
  /// Throws an InputError that lists the columns, if there is none of this name.
  [[nodiscard]] const Column& column(std::string_view name) const;
  [[nodiscard]] std::vector<double> numbers_in(std::string_view name) const { return column(name).numbers(); }
  [[nodiscard]] Strings texts_in(std::string_view name) const;

  // Cells are added row by row, as with Csv.
  DataFrame& text(std::string_view cell);
  DataFrame& number(double cell);
  DataFrame& numbers(std::span<const double> cells);
  /// A number if the text spells one.
  DataFrame& number_or_text(std::string_view cell);
  /// A row of another table.
  DataFrame& cells(const DataFrame& other, std::size_t row);
  void end_row() { next_ = 0; }
  void spell_infinity(std::size_t column) { columns_[column].spells_infinity = true; }

 private:
  std::vector<Column> columns_;
  std::size_t next_ = 0;
};

}  // namespace tercafs
