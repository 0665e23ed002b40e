#pragma once

#include <string>
#include <string_view>

#include "common/text.hpp"

namespace tercafs {

inline bool is_workbook(std::string_view bytes) { return bytes.starts_with("PK\3\4"); }

/// One sheet, as if it had been saved with tabs and ISO dates. Line N is row N.
struct SheetText {
  std::string text{};
  bool has_fractions = false;  ///< some cell is a number with decimals, and not text that looks like one
  Strings warnings{};
};

/// Reads an .xlsx file. `sheet` is a name or a number from 1; if it is empty, the first visible sheet with
/// rows of numbers is read. Numbers are written with `point` as their decimal mark. Throws an InputError.
SheetText read_sheet(std::string_view bytes, const std::string& name, const std::string& sheet, char point);

}  // namespace tercafs
