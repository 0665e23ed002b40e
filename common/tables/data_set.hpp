#pragma once

#include "common/tables/columns.hpp"
#include "common/tables/reshape.hpp"
#include "common/tables/time_column.hpp"

namespace tercafs {

/// What the user says about the rows and columns to be fitted.
struct DataRequest {
  ColumnMap map{};
  ColumnMap where{};  ///< a column, with ! after it for the other rows, and its values
  Strings by{};
  std::string species{}, values{};  ///< the columns of a long table, if given
  TimeOptions time{};
};

/// The series that a model offers, which a table may name.
struct SeriesWanted {
  Strings names{};
  bool several = false;  ///< whether more than one can be fitted at once
};

/// A table in the shape that `observe` takes: numbers for times, and a column for each series.
struct DataSet {
  Table table{};
  ColumnMap map{};  ///< the request's, with the time settled
  std::string time_column{};
  std::optional<TimeScale> scale{};
  Strings by{};                    ///< the grouping columns, as the table spells them
  std::vector<RowGroup> groups{};  ///< none unless `by` has some
  Strings notes{}, warnings{};

  /// Makes the origin of any dates time 1, which is a deck's first step.
  void count_from_one();
};

/// Throws an InputError rather than guess.
DataSet prepare_data(Table table, const DataRequest& request, const SeriesWanted& wanted);

}  // namespace tercafs
