#pragma once

#include <vector>

#include "common/tables/moment.hpp"
#include "common/tables/time_column.hpp"

// Whole columns of dates or clock times as seconds, which stay exact where fractions of a day would not.
// Each function gives kMissing for an empty cell, and throws an InputError with the line of a bad one.
namespace tercafs {

enum class ColumnKind { other, dates, clocks };

/// What most of the column's first cells are.
ColumnKind kind_of_column(const Table& table, std::size_t column);

/// Since the start of 1970.
std::vector<double> date_seconds(const Table& table, std::size_t column, const TimeOptions& options);
/// Each different reading of one date, in `order` if that is not empty. This one throws nothing.
std::vector<double> readings_of_date(const Moment& date, const std::string& order);
/// Since 0:00.
std::vector<double> clock_seconds(const Table& table, std::size_t column);
/// Since the start of 1970. With no month, the day is that of the year; with no day, it is the first.
std::vector<double> split_date_seconds(const Table& table, std::size_t year, std::optional<std::size_t> month,
                                       std::optional<std::size_t> day);

}  // namespace tercafs
