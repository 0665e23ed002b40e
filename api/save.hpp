#pragma once

#include "api/result.hpp"
#include "plots/gnuplot.hpp"

namespace tercafs::api {

struct Saved {
  std::filesystem::path folder{};
  Strings written{};
  Strings notes{};     ///< on inputs that had the name of a result, and were kept under another
  Strings failures{};  ///< why a figure or the page is missing. The tables are there all the same
};

/// Writes the files, the figures and report.html in the Context::out that the command was given, in place of
/// an older run's, and unlocks it. The page says that `command_line` made it. Throws a SystemError if nothing
/// could be saved.
Saved save(Result& result, ImageFormat format = ImageFormat::svg, std::string_view command_line = "tercafs");

}  // namespace tercafs::api
