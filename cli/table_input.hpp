#pragma once

#include <functional>

#include "cli/arguments.hpp"
#include "studies/groups/groups.hpp"

// How `fit` and `compare` take their data.
namespace tercafs::cli {

constexpr Option kByOption{
    "by", "COLUMN[,COLUMN]",
    "Fit each group of rows by itself. 'well' or 'series' fits each series of a wide table", true};

/// The options that pick and shape the rows, but for --by.
Options data_options();

/// Prints the table's own warnings.
DataSet data_of(const Arguments& arguments, Table table, const SeriesWanted& wanted);
DataSet load_data(const Arguments& arguments, const std::string& path, const SeriesWanted& wanted);

struct GroupOutput {
  std::string title{}, csv{}, figure{};
  Strings names{};  ///< everything the command can write
};

/// Does `work` on each group's rows, on all cores, and publishes the results. Returns the exit code.
int run_groups(const Arguments& arguments, const DataSet& data, const GroupOutput& output,
               const std::function<GroupResult(const Table& rows, std::size_t group)>& work);

}  // namespace tercafs::cli
