#pragma once

#include <string>
#include <vector>

#include "common/tables/time_column.hpp"

namespace tercafs {

/// What a `table` line says about its file.
struct TableRequest {
  std::string name{}, path{};
  std::string x{}, y{};  ///< the names of columns, if given
  DecimalMark decimal = DecimalMark::detect;
  bool steps = false;
  std::string sheet{};
  TimeOptions time{.order_option = "dates="};
};

struct TablePoints {
  std::vector<double> x{}, y{};  ///< at least two, and x ascends
  bool steps = false;            ///< each value holds until the next
  bool extended = false;         ///< the lines at its ends go on beyond them
  Strings warnings{};
};

/// From XPPAUT's form (a count, the first x, the last x, the values) or from columns. Throws an InputError.
TablePoints parse_table_points(const std::string& bytes, const TableRequest& request);

}  // namespace tercafs
