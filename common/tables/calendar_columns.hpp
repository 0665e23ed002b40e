#pragma once

#include <string_view>
#include <vector>

#include "common/tables/table.hpp"

// Columns of plain numbers that are pieces of a calendar or a clock, and so start again.
namespace tercafs {

/// Whether a column of this name may be a piece of a date, as `Week` and `DOY` may.
bool is_calendar_name(std::string_view name);

/// Whether the plain times in a column say as much as the dates: they rise in step with them, in the whole
/// table or within each group, or they tell apart the rows of one date.
bool can_stand_for_dates(const Table& table, std::size_t column, std::size_t dates);

/// Whether a cell such as 0915 has to keep its zero, which shows that it is a clock time.
bool is_padded_clock(std::string_view column_name, std::string_view cell);
/// Whether a column may hold clock times without their colon, by its name and values.
bool may_be_hhmm(const Table::Column& column);
/// Whether its name or a leading zero says that it does.
bool is_marked_hhmm(const Table::Column& column);
/// Turns 915 into 9:15 where the dates beside it, or a mark, leave little doubt.
void restore_colons(Table& table, std::optional<std::size_t> dates);

/// Whether a label that has held so far changes at this row.
bool starts_new_series(const Table& table, std::size_t row);

/// The Monday of each ISO week, in seconds since the start of 1970.
std::vector<double> week_seconds(const Table& table, std::size_t year, std::size_t week);
/// Seconds since the start of 1970, in a year of no meaning. Throws an InputError if the year would make a
/// difference.
std::vector<double> yearless_seconds(const Table& table, std::size_t month, std::size_t day);

}  // namespace tercafs
