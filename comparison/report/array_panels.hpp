#pragma once

#include "comparison/report/model_report.hpp"

// Arrays too long for a line each are drawn as maps over time and index.
namespace tercafs {

/// Columns such as n1 to n500.
struct ColumnArray {
  std::string stem{};
  double first_index = 0;
  std::vector<std::size_t> columns{};
};

/// The families of more than eight names that share a stem and are numbered without a gap.
std::vector<ColumnArray> long_arrays(const Strings& names);

/// The run must have at least two rows.
Panel array_panel(const ColumnArray& array, const MethodRun& each);

}  // namespace tercafs
