#pragma once

#include <string>

namespace tercafs::test {

/// An .xlsx file of one sheet, stored without compression, from the XML of its parts.
std::string workbook_of(const std::string& sheet, const std::string& strings = "",
                        const std::string& styles = "");

/// A text table or a whole workbook, through dates, long forms and groups.
void exercise_data(const std::string& bytes);
/// Lines of XML for workbook_of, which reach the reader that a zip's checksums would shield.
void exercise_sheet(const std::string& bytes);

}  // namespace tercafs::test
