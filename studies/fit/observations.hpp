#pragma once

#include <cmath>
#include "common/io/table.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// Pairs of a model's name and a table's column, from --map. The name `t` is the time.
using ColumnMap = std::vector<std::pair<std::string, std::string>>;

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

/// By --map t=, or by a usual name such as Year. Throws an InputError rather than guess.
std::size_t find_time_column(const Table& table, const ColumnMap& map);
/// By name or by number. Throws an InputError that lists the columns.
std::size_t require_column(const Table& table, const std::string& name);

/// Matches columns to `names` by the map, then by name; a lone series matches a lone variable. The first
/// `variables` names are those that the error message asks for when nothing matches.
Observations observe(const Table& table, const Strings& names, std::size_t variables, const ColumnMap& map);

}  // namespace tercafs
