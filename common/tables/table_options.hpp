#pragma once

#include <optional>
#include <string>

#include "common/tables/table.hpp"

namespace tercafs {

enum class SeriesRun { detect, down_columns, along_rows };

/// What the user says about a table's file.
struct TableOptions {
  DecimalMark decimal = DecimalMark::detect;
  std::string sheet{};  ///< of a workbook, by name or number
  SeriesRun series = SeriesRun::detect;
  std::optional<double> time_step{};  ///< between readings, where the table gives no times
};

/// From text or a workbook.
Table parse_table_with(std::string bytes, const std::string& name, const TableOptions& options);

}  // namespace tercafs
