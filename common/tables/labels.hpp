#pragma once

#include "common/tables/data_set.hpp"

// Which columns of a table sort its rows into kinds, and which of those names the species.
namespace tercafs {

using Columns = std::vector<std::size_t>;

/// Marks the columns of numbers that are labels, as `set` or `dose` may be, other than those `in_use`.
void mark_labels(Table& table, std::size_t time, const Columns& in_use);

/// The labels that differ between rows that agree in all the columns `alike`.
Strings labels_telling_apart(const Table& table, const Columns& alike);

/// The labels that seem to name different populations within rows that agree in `alike`, even if no two were
/// counted at the same time.
Strings labels_of_populations(const Table& table, const Columns& alike, std::size_t time);

struct LongForm {
  std::size_t species = 0, values = 0;
};
/// None if the table is not long. Columns `taken` serve as the time or as groups.
std::optional<LongForm> find_long_form(const Table& table, const DataRequest& request,
                                       const SeriesWanted& wanted, const Columns& taken);

/// The columns of numbers that are neither labels nor `taken`.
Columns series_columns(const Table& table, const Columns& taken);

}  // namespace tercafs
