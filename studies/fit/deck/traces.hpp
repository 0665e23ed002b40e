#pragma once

#include "common/deck/deck.hpp"
#include "common/tables/table.hpp"
#include "common/tape.hpp"

namespace tercafs {

/// Points on the curves of a deck's run, from a table with the tape's columns.
struct Traces {
  /// The sum of some classes of one stage over some zones, or of the plants if it has no classes.
  struct Curve {
    std::string place{}, name{};
    std::vector<std::size_t> zones{}, classes{};
    Stage stage = Stage::adult;

    /// Linear between whole steps, as a pen draws it. The time is 1 at the first step of the tape.
    [[nodiscard]] double on(const Tape& tape, double time) const;
  };
  struct Point {
    std::size_t curve = 0;
    double time = 0;  ///< in steps, counted on through the cycles
    double count = 0;
    std::size_t line = 0;
  };

  std::string source{};
  std::vector<Curve> curves{};
  std::vector<Point> points{};
  Strings warnings{};
};

/// Whether a table has a row for each count, as a tape has, rather than a column for each total.
bool has_tape_columns(std::string bytes, const std::string& name);

/// Needs the columns k, population and count. Without `cycle`, k counts on through the cycles; without
/// `zone`, a count is a total; without `stage`, it is of adults. Throws an InputError for a row that the deck
/// lacks.
Traces parse_traces(const std::string& bytes, const std::string& name, const Deck& deck,
                    DecimalMark mark = DecimalMark::detect);

}  // namespace tercafs
