#pragma once

#include "common/data_frame.hpp"
#include "common/tables/data_set.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// What a command makes of one group's rows.
struct GroupResult {
  DataFrame table{};            ///< as it would give for those rows alone
  DataFrame curves{};           ///< its curve.csv, if the command has one
  std::string model{};          ///< its fitted model's file, likewise
  TextTable summary{};          ///< a row or a few for people, under the same header in every group
  std::vector<Panel> panels{};  ///< the data with their curves
  Strings notes{};              ///< shown if every group has them
  Strings warnings{};
  std::string fault{};  ///< why the group could not be fitted; then the rest is empty
};

/// Such as "pond=north dose=2".
std::string group_name(const DataSet& data, std::size_t group);

/// The rows of every group's `table`, each after the group's own columns. `results` matches `data.groups`.
DataFrame groups_frame(const DataSet& data, const std::vector<GroupResult>& results,
                       DataFrame GroupResult::* table);

/// One table, and one figure of small multiples called `figure_name`. It has a stop if any group failed.
Report groups_report(const std::string& title, const std::string& figure_name, const DataSet& data,
                     const std::vector<GroupResult>& results);

}  // namespace tercafs
