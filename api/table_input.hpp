#pragma once

#include "api/job.hpp"
#include "common/tables/data_set.hpp"

// How commands take tables.
namespace tercafs::api {

TableOptions table_options_of(const TableReading& table, const DataSelection& select = {});
TimeOptions time_options_of(const TableReading& table);
Table load_table(Job& job, const std::string& path, const TableOptions& options);
/// The names in `by`, each once.
Strings group_columns(const Strings& by);

/// The series that a request for a fit or a comparison picks from a table.
template <class Request>
DataSet data_of(Job& job, const Request& request, Table table, const SeriesWanted& wanted) {
  job.warn(table.warnings);
  return prepare_data(std::move(table),
                      {.map = as_text(request.map),
                       .where = as_text(request.select.where),
                       .by = group_columns(request.by),
                       .species = request.select.species,
                       .values = request.select.values,
                       .time = time_options_of(request.table)},
                      wanted);
}

template <class Request>
DataSet load_data(Job& job, const Request& request, const SeriesWanted& wanted) {
  return data_of(job, request, load_table(job, request.data, table_options_of(request.table, request.select)),
                 wanted);
}

}  // namespace tercafs::api
