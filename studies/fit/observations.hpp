#pragma once

#include <cmath>
#include "common/tables/columns.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// Data, matched to the series of a model.
struct Observations {
  struct Series {
    std::string label{};     ///< in the data
    std::size_t column = 0;  ///< in the model
  };
  struct Point {
    std::size_t time = 0, series = 0;  ///< places in `times` and `series`
    double value = 0;
    std::size_t line = 0;

    /// Model less data, or the logarithm of their ratio.
    [[nodiscard]] double residual(double predicted, bool log) const {
      return log ? std::log(predicted / value) : predicted - value;
    }
  };

  std::string source{}, time_label{};
  std::vector<Series> series{};
  std::vector<double> times{};  ///< each once, in order
  std::vector<Point> points{};  ///< in order of time
  Strings notes{};

  /// One series as markers.
  [[nodiscard]] Line markers(std::size_t index) const;
};

/// Matches columns to `names` by the map, then by name; a lone series matches a lone variable. The first
/// `variables` names are those that the error message asks for when nothing matches.
Observations observe(const Table& table, const Strings& names, std::size_t variables, const ColumnMap& map);

}  // namespace tercafs
