#pragma once

#include <string_view>
#include <vector>

#include "common/io/source.hpp"

namespace tercafs {

/// Where the table stands in a file, among its titles, comments and footnotes.
struct TableLayout {
  char separator = ',';  ///< a blank stands for any run of blanks
  std::size_t width = 0;
  std::vector<std::string_view> header{};  ///< empty if there is none
  std::vector<std::string_view> rows{};
};

TableLayout find_layout(Source& source);

/// Empty, NA and the like.
bool is_missing_cell(std::string_view cell);

}  // namespace tercafs
