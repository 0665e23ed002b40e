#pragma once

#include "common/tables/data_set.hpp"

// What people write in a sheet for the eye, which would be misread as data. Each step says what it did.
namespace tercafs {

/// Leaves out the rows that have a word such as `Total` in place of a time.
void drop_subtotals(DataSet& data);
/// Gives each row of a block the label that only its first row has, or warns of blanks that make no blocks.
void fill_down(DataSet& data, std::size_t column);
/// Keeps the pieces of a date, such as `Year`, from being fitted as series beside the dates.
void set_aside_calendar(DataSet& data, std::size_t time, const std::vector<std::size_t>& in_use);
/// Warns of plain times that look like dates or clock times without their marks.
void warn_of_packed_times(DataSet& data, std::size_t time);
/// Warns of a column such as `day2` beside the time `day`, which may hold the times of other series.
void warn_of_second_time(DataSet& data);
/// Warns where `T` or `K`, which may be a temperature or potassium, is taken for the time beside a likelier
/// column.
void warn_of_lettered_time(DataSet& data, std::size_t time);
/// Warns if rows that agree in the columns `alike`, the time among them, have different dates.
void warn_of_finer_dates(DataSet& data, const std::vector<std::size_t>& alike);
/// Warns if the column `n`, which a model would take for the population, seems to count samples.
void warn_of_sample_size(DataSet& data, const SeriesWanted& wanted);
/// Warns if the time falls back in a group just as an unused date or piece of one rises.
void warn_of_wrapping(DataSet& data, const std::vector<std::size_t>& by);

}  // namespace tercafs
