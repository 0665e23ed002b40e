#include "tests/fuzz/table_targets.hpp"

#include <boost/crc.hpp>
#include <stdexcept>

#include "common/tables/data_set.hpp"
#include "common/tables/table_options.hpp"
#include "studies/fit/observations.hpp"

namespace tercafs::test {
namespace {

std::string little_endian(std::size_t value, std::size_t size) {
  std::string bytes;
  for (; bytes.size() < size; value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  return bytes;
}

std::string stored_zip(const std::vector<std::pair<std::string, std::string>>& members) {
  std::string body;
  std::string directory;
  for (const auto& [path, text] : members) {
    boost::crc_32_type checksum;
    checksum.process_bytes(text.data(), text.size());
    const std::string facts = little_endian(20, 10) + little_endian(checksum.checksum(), 4) +
                              little_endian(text.size(), 4) + little_endian(text.size(), 4) +
                              little_endian(path.size(), 4);
    directory.append("PK\1\2" + little_endian(20, 2)).append(facts).append(10, '\0');
    directory.append(little_endian(body.size(), 4)).append(path);
    body.append("PK\3\4").append(facts).append(path).append(text);
  }
  return body + directory + "PK\5\6" + little_endian(0, 4) + little_endian(members.size(), 2) +
         little_endian(members.size(), 2) + little_endian(directory.size(), 4) +
         little_endian(body.size(), 6);
}

}  // namespace

std::string workbook_of(const std::string& sheet, const std::string& strings, const std::string& styles) {
  return stored_zip(
      {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>)"},
       {"xl/_rels/workbook.xml.rels",
        R"(<Relationships><Relationship Id="a" Target="s.xml"/></Relationships>)"},
       {"xl/s.xml", sheet},
       {"xl/sharedStrings.xml", strings},
       {"xl/styles.xml", styles}});
}

void exercise_data(const std::string& bytes) {
  const std::size_t choice = bytes.size();
  const Table table = parse_table_with(
      bytes, "fuzz", {.series = choice % 7 == 0 ? SeriesRun::along_rows : SeriesRun::detect});
  DataRequest request{.time = {.unit = choice % 5 == 0 ? "months" : ""}};
  if (choice % 4 == 1) request.by = {"well"};
  if (choice % 8 == 2) request.by = {table.columns.back().name};
  if (choice % 8 == 3) request.where = {{table.columns.back().name, "1"}};

  const DataSet data = prepare_data(table, request, {{"x", "y"}, true});
  for (const Table::Column& column : data.table.columns)
    if (column.values.size() != data.table.lines.size()) throw std::logic_error("a column lost rows");
  observe(data.groups.empty() ? data.table : only_rows(data.table, data.groups[0].rows), {"x"}, 1, data.map);
}

void exercise_sheet(const std::string& bytes) {
  auto parts = split(bytes, '\n');
  parts.resize(3);
  exercise_data(workbook_of(std::string(parts[0]), std::string(parts[1]), std::string(parts[2])));
}

}  // namespace tercafs::test
