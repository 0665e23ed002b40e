#pragma once

#include "cli/arguments.hpp"
#include "common/deck/deck.hpp"
#include "common/io/table.hpp"

namespace tercafs::cli {

constexpr Option kSetOption{"set", "NAME=VALUE", "Change an input", true};
constexpr Option kClimateOption{
    "climate", "FILE", "Read a deck's climate from a table with the columns K, ZET, ZERH, ZPT, ZPRH"};
constexpr Option kDecimalOption{"decimal", "point|comma",
                                "The decimal mark of a table, if its numbers leave that in doubt"};
constexpr Option kStyleOption{"style", "colour|benson",
                              "benson draws black pen strokes, each labelled on the line"};

inline Options deck_options() { return {kSetOption, kClimateOption, kDecimalOption}; }

/// The deck named by the first operand, or the built-in one, with --climate and --set applied.
Deck load_deck(const Arguments& arguments);
/// Whether an operand that may be a model or a deck is a deck: `1970`, or a file with no sign of an equation.
bool names_deck(const std::string& operand);
Table load_table(const Arguments& arguments, const std::string& path);

/// figure1, figure2 and so on: those of this run, and those that an earlier one left in the output folder.
Strings zone_figure_names(const Arguments& arguments, std::size_t zones);

}  // namespace tercafs::cli
