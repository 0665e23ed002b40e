#pragma once

#include "cli/arguments.hpp"
#include "cli/fit_estimates.hpp"
#include "cli/work.hpp"
#include "common/errors.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs::cli {

constexpr Option kMapOption{"map", "NAME=COLUMN", "Match a variable, or the time t, to a column", true};
constexpr Option kResidualsOption{
    "residuals", "raw|log|poisson|negbin",
    "Fit differences, log ratios or counts (default: raw, but log when compare runs a deck)"};

/// All but --until, which depends on the table.
inline FitOptions fit_options_of(const Arguments& arguments) {
  return {.log_residuals = arguments.text("residuals") == "log",
          .free = arguments.list("free"),
          .seed = seed_of(arguments),
          .max_step = arguments.number("max-step", kPositive),
          .counts = counts_of(arguments),
          .bounds = bounds_of(arguments)};
}

/// Also takes several in one: --map x=Hare,y=Lynx.
inline ColumnMap column_map_of(const Arguments& arguments) {
  ColumnMap map;
  for (const auto& [name, column] : arguments.pairs("map")) {
    map.emplace_back(name, "");
    for (const auto piece : split(column, ',')) {
      if (const auto sides = split(piece, '='); sides.size() == 2 && !map.back().second.empty())
        map.emplace_back(trim(sides[0]), trim(sides[1]));
      else
        map.back().second.append(map.back().second.empty() ? "" : ",").append(piece);
    }
  }
  return map;
}

}  // namespace tercafs::cli
