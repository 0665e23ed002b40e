#pragma once

#include "cli/arguments.hpp"
#include "common/deck/deck.hpp"
#include "common/tables/table_options.hpp"
#include "common/tables/time_column.hpp"

namespace tercafs::cli {

constexpr Option kSetOption{"set", "NAME=VALUE", "Change an input", true};
constexpr Option kClimateOption{
    "climate", "FILE", "Read a deck's climate from a table with the columns K, ZET, ZERH, ZPT, ZPRH"};
constexpr Option kDecimalOption{"decimal", "point|comma",
                                "The decimal mark of a table, if its numbers leave that in doubt"};
constexpr Option kSheetOption{"sheet", "NAME",
                              "The sheet of a workbook, by name or number (default: the first with numbers)"};
constexpr Option kDatesOption{"dates", "dmy|mdy|ymd",
                              "The order of day, month and year, if a table leaves that in doubt"};
constexpr Option kTimeUnitOption{
    "time-unit", "UNIT",
    "seconds, minutes, hours, days, weeks, months or years (default: days for dates, hours for clock times)"};
constexpr Option kTimeOriginOption{"time-origin", "DATE",
                                   "The date or clock time to count from (default: the first date, or 0:00)"};
constexpr Option kStyleOption{"style", "colour|benson",
                              "benson draws one graph a zone in pen strokes, as in 1970"};

/// Those that say how to read a table.
inline Options table_options() {
  return {kDecimalOption, kSheetOption, kDatesOption, kTimeUnitOption, kTimeOriginOption};
}
inline Options deck_options() {
  Options options = table_options();
  options.insert(options.begin(), {kSetOption, kClimateOption});
  return options;
}

/// The deck named by the first operand, or the built-in one, with --climate and --set applied.
Deck load_deck(const Arguments& arguments);
/// Whether an operand that may be a model or a deck is a deck: `1970`, or a file with no sign of an equation.
bool names_deck(const std::string& operand);
/// Whether an operand that may be a deck or a table is a table. A file of unclear name is a deck if it reads
/// as one, or if it is not likely to be a table and does not read as one either.
bool names_table(const std::string& path, bool is_likely);
DecimalMark decimal_mark_of(const Arguments& arguments);
TableOptions table_options_of(const Arguments& arguments);
TimeOptions time_options_of(const Arguments& arguments);
Table load_table(const Arguments& arguments, const std::string& path);

/// figure1, figure2 and so on: those of this run, and those that an earlier one left in the output folder.
Strings zone_figure_names(const Arguments& arguments, std::size_t zones);

}  // namespace tercafs::cli
