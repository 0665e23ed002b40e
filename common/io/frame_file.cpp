#include "common/io/frame_file.hpp"

#include <cmath>

#include "common/errors.hpp"
#include "common/io/csv.hpp"

namespace tercafs {
namespace {

void add_cell(Csv& csv, const DataFrame::Column& column, std::size_t row) {
  const std::string_view text = column.text(row);
  const double number = column.numbers()[row];
  if (text.starts_with('-') && parse_number(text))
    csv.cells(text).cells(",");  // a label such as -1.50 is no formula
  else if (!text.empty())
    csv.text(text);
  else if (column.spells_infinity && std::isinf(number))
    csv.cells(number < 0 ? "-inf," : "inf,");
  else
    csv.number(number);
}

}  // namespace

void write_csv(OutputFile& file, const DataFrame& frame) {
  Csv csv(frame.names());
  file.write(csv.str());
  for (std::size_t row = 0; row < frame.rows(); ++row) {
    csv.clear();
    for (const auto& column : frame.columns()) add_cell(csv, column, row);
    csv.end_row();
    file.write(csv.str());
  }
}

std::string csv_of(const DataFrame& frame) {
  return text_written_by([&](OutputFile& file) { write_csv(file, frame); });
}

DataFrame read_frame(std::istream& csv) {
  std::string line;
  std::getline(csv, line);
  const auto header = split_cells(line, ',');
  DataFrame frame(Strings(header.begin(), header.end()));
  while (std::getline(csv, line)) {
    const auto cells = split_cells(line, ',');
    if (cells.size() != frame.columns().size()) throw SystemError("a table of results has a damaged row");
    for (const std::string_view cell : cells) frame.number_or_text(cell);
    frame.end_row();
  }
  if (csv.bad()) throw SystemError("a table of results cannot be read back");
  return frame;
}

}  // namespace tercafs
