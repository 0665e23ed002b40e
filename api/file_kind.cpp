#include "api/file_kind.hpp"

#include <algorithm>
#include <array>

#include "common/deck/reader.hpp"
#include "common/errors.hpp"
#include "common/tables/table.hpp"
#include "common/tables/workbook.hpp"
#include "comparison/language/catalogue.hpp"

namespace tercafs::api {
namespace {

std::string extension_in(const std::string& path) {
  return lower(std::filesystem::path(path).extension().string());
}

}  // namespace

bool names_deck(InputFiles& files, const std::string& operand) {
  const std::string extension = extension_in(operand);
  if (operand == "1970" || extension == ".deck") return true;
  if (extension == ".ode" || find_built_in(operand) != nullptr || !files.is_regular(operand)) return false;
  const std::string text =
      lower(replace_all(decode_text(files.read(operand, "file", kLargestInput), operand), " ", ""));
  return std::ranges::none_of(text_lines(text, operand), [](std::string_view line) {
    if (line.starts_with('*') || line.starts_with("title")) return false;
    return std::ranges::any_of(std::array{"'=", "’=", "/dt=", "(t+1)=", "->"}, [&](auto sign) {
      return line.substr(0, line.find_first_of("#!")).find(sign) != std::string_view::npos;
    });
  });
}

bool names_table(InputFiles& files, const std::string& operand, bool is_likely) {
  const std::string extension = extension_in(operand);
  if (operand == "1970" || extension == ".deck") return false;
  const auto reads = [&](const auto& parse) {
    try {
      return parse(files.read(operand, "file", kLargestInput));
    } catch (const InputError&) {
      return false;
    }
  };
  if (reads([&](std::string bytes) { return !parse_deck(std::move(bytes), operand).deck.origins.empty(); }))
    return false;
  return extension == ".csv" || extension == ".tsv" || extension == ".xlsx" || is_likely ||
         reads([&](std::string bytes) {
           return parse_table(std::move(bytes), operand, DecimalMark::comma).lines.size() > 2;
         });
}

FileKind kind_of_file(InputFiles& files, const std::string& name) {
  const std::string extension = extension_in(name);
  // The table of a climate also reads as a deck, so its name decides.
  if (extension == ".csv" || extension == ".tsv" || is_workbook(files.read(name, "file", kLargestInput)))
    return FileKind::table;
  const std::string path = "./" + name;  // never a built-in name
  if (!names_deck(files, path)) return FileKind::model;
  return names_table(files, path, false) ? FileKind::table : FileKind::deck;
}

}  // namespace tercafs::api
