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
  std::string opening{};            ///< the page's first words: what it shows
  std::size_t leading_figures = 0;  ///< how many of the figures stand before the tables
};

/// With a title that says so, if the run stopped early.
inline Figure as_shown(Figure figure, const Report& report) {
  if (report.stop) figure.title += " (partial)";
  return figure;
}

/// An image of a figure, for a page that needs no other file.
struct Picture {
  std::string media_type{}, bytes{};
};

/// One self-contained page. `pictures` matches `report.figures`.
std::string report_page(const Report& report, const std::vector<Picture>& pictures,
                        std::string_view command_line);

}  // namespace tercafs
