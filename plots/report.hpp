#pragma once

#include <string>
#include <vector>

#include "common/errors.hpp"
#include "common/text_table.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// What a command found, for the terminal and for report.html.
struct Report {
  std::string title{};
  Stop stop{};
  std::vector<TextTable> results{};  ///< the main numbers
  Strings notes{};                   ///< what a reader must know to read them rightly
  Strings warnings{};                ///< shown even by a quiet command
  std::vector<Figure> figures{};
  std::vector<TextTable> inputs{};  ///< in the report only
};

/// An image of a figure, for a page that needs no other file.
struct Picture {
  std::string media_type{}, bytes{};
};

/// One self-contained page. `pictures` matches `report.figures`.
std::string report_page(const Report& report, const std::vector<Picture>& pictures,
                        std::string_view command_line);

}  // namespace tercafs
