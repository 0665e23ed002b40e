#include "api/table_input.hpp"

#include "common/tables/workbook.hpp"

namespace tercafs::api {

TableOptions table_options_of(const TableReading& table, const DataSelection& select) {
  return {
      .decimal = table.decimal, .sheet = table.sheet, .series = select.series, .time_step = select.time_step};
}

TimeOptions time_options_of(const TableReading& table) {
  return {.order = table.dates, .unit = table.time_unit, .origin = table.time_origin};
}

Table load_table(Job& job, const std::string& path, const TableOptions& options) {
  std::string bytes = job.inputs.read(path, "table", kLargestInput);
  if (!is_workbook(bytes)) job.refuse({"sheet"}, "a table that is not a workbook");
  return parse_table_with(std::move(bytes), path, options);
}

Strings group_columns(const Strings& by) {
  Strings names;
  for (const auto& each : by)
    for (const auto name : split(each, ','))  // a column's name may have blanks in it
      if (!find_name(names, trim(name))) names.emplace_back(trim(name));
  return names;
}

}  // namespace tercafs::api
