#pragma once

#include <istream>

#include "common/data_frame.hpp"
#include "common/io/output_file.hpp"

namespace tercafs {

void write_csv(OutputFile& file, const DataFrame& frame);
std::string csv_of(const DataFrame& frame);

/// Reads back a table that was too long to keep, and whose cells are numbers or single words.
DataFrame read_frame(std::istream& csv);

}  // namespace tercafs
