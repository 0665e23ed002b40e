#include "cli/lab_opening.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "api/deck_input.hpp"
#include "api/file_kind.hpp"
#include "api/model_input.hpp"
#include "common/errors.hpp"
#include "common/io/json.hpp"
#include "common/io/text_file.hpp"
#include "common/tables/workbook.hpp"
#include "comparison/language/catalogue.hpp"
#include "comparison/language/model_file.hpp"
#include "comparison/language/table_paths.hpp"
#include "comparison/report/shown.hpp"

namespace tercafs::cli {
namespace {

using Texts = std::map<std::string, std::string>;

struct Opening {
  std::string kind{}, name{};
  std::optional<std::string> text{};
  Texts files{};
};

std::string json_of(const Opening& opening) {
  Strings files;
  for (const auto& [name, text] : opening.files) files.push_back(json_text(name) + ":" + json_text(text));
  return fmt::format(R"({{"kind":"{}","name":{}{},"files":{{{}}}}})", opening.kind, json_text(opening.name),
                     opening.text ? ",\"text\":" + json_text(*opening.text) : "", join(files, ","));
}

/// A file's name, made such that the lab takes it for no folder, option or built-in model.
std::string plain_name(const std::filesystem::path& path) {
  std::string name = printable(path.filename().string());
  std::ranges::replace_if(name, [](char c) { return is_one_of(c, "\\\"#"); }, '_');
  if (name.starts_with('-') || name == "out") name.insert(0, "_");
  return find_built_in(name) == nullptr ? name : name + ".ode";
}

std::string text_of(const std::filesystem::path& path) {
  return decode_text(read_bytes(path, "file", 64 * kMegabyte), path.string());
}

/// Adds the table's file, a workbook as the text of its sheet, and returns its name there.
std::string add_table(Opening& opening, const std::filesystem::path& folder, const TableRequest& table) {
  const std::string bytes = read_bytes(folder / table.path, "table", 64 * kMegabyte);
  const char point = table.decimal == DecimalMark::comma ? ',' : '.';
  const std::string text = is_workbook(bytes) ? read_sheet(bytes, table.path, table.sheet, point).text
                                              : decode_text(bytes, table.path);
  const std::string usual = plain_name(table.path) + (is_workbook(bytes) ? ".tsv" : "");
  std::string name = usual;
  for (int n = 2; name == opening.name || opening.files.try_emplace(name, text).first->second != text; ++n)
    name = fmt::format("{}-{}", n, usual);
  return name;
}

/// What follows the file's own lines in Model::text.
std::string table_points(const Model& model, std::size_t lines) {
  const auto all = split(model.text, '\n');
  return join({all.begin() + static_cast<std::ptrdiff_t>(std::min(lines, all.size())), all.end()}, "\n");
}

/// Whether the copies give the tables that the files gave. A workbook says more about its cells than text
/// can.
bool has_same_tables(const Opening& opening, const Model& model, std::size_t lines) {
  try {
    const auto read_copy = [&](const std::string& name) { return opening.files.at(name); };
    return table_points(parse_model(*opening.text, opening.name, read_copy), lines) ==
           table_points(model, lines);
  } catch (const InputError&) {
    return false;
  }
}

Opening model_opening(api::Job& job, const std::filesystem::path& path) {
  const Model model = api::load_model(job, path.string());
  check_starts(model, plan_shown_run(model, {}).method);
  if (const BuiltInModel* built_in = find_built_in(path.string()))
    return {"model", std::string(built_in->name)};

  Opening opening{"model", plain_name(path)};
  Source source(path.string(), text_of(path));
  opening.text = text_with_table_paths(
      source, [&](const TableRequest& table) { return add_table(opening, path.parent_path(), table); });
  if (!opening.files.empty() && !has_same_tables(opening, model, source.lines().size()))
    throw InputError(
        fmt::format("{}: a table reads differently as plain text, which is all that the page can "
                    "carry; save it as CSV, or give its line decimal=point",
                    path.string()));
  return opening;
}

}  // namespace

std::string lab_opening(api::Job& job, const std::string& operand) {
  std::error_code unknown;
  if (std::filesystem::is_other(operand, unknown))
    throw InputError(fmt::format("{}: the lab needs an ordinary file, not a pipe or a device", operand));
  if (!api::names_deck(job.inputs, operand)) return json_of(model_opening(job, operand));

  api::load_deck(job, operand);
  if (!std::filesystem::is_regular_file(operand, unknown)) return "null";  // 1970, on which it opens anyway
  return json_of({"deck", plain_name(operand), text_of(operand)});
}

}  // namespace tercafs::cli
