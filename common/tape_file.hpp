#pragma once

#include <filesystem>
#include <istream>

#include "common/data_frame.hpp"
#include "common/io/output_file.hpp"
#include "common/tape.hpp"

namespace tercafs {

inline const Strings& tape_columns() {
  static const Strings columns{"cycle", "k", "zone", "stage", "population", "count"};
  return columns;
}

DataFrame tape_frame(const Tape& tape);
/// The same rows, without a copy of a long tape in memory.
void write_tape(OutputFile& file, const Tape& tape);

/// Reads a tape, also one that a spreadsheet has saved or sorted. The egg and juvenile periods are taken from
/// the counts; a tape does not show when mating was. Throws an InputError that names the line.
Tape parse_tape(std::istream& text, const std::string& name);
Tape read_tape(const std::filesystem::path& path);

}  // namespace tercafs
