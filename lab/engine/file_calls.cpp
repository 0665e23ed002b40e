// What the page needs to know of a file before it opens it.
#include <filesystem>

#include "cli/deck_input.hpp"
#include "cli/model_input.hpp"
#include "cli/table_input.hpp"
#include "common/io/text_file.hpp"
#include "common/tables/workbook.hpp"
#include "comparison/language/table_paths.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"

namespace tercafs::lab {
namespace {

Source source_of(const val& file) { return {file["name"].as<std::string>(), file["text"].as<std::string>()}; }

}  // namespace

val call_sniff(const val& file) {
  const auto name = file["name"].as<std::string>();
  const auto bytes = file["bytes"].as<std::string>();
  const auto found = [](const char* kind, const std::string& text) {
    return object({{"kind", kind}, {"text", text}});
  };
  enter_empty_folder();
  add_file(name, bytes);
  if (is_workbook(bytes)) return found("table", "");

  const std::string text = decode_text(bytes, name);
  const std::string path = "./" + name;  // never a built-in name
  const std::string extension = lower(std::filesystem::path(name).extension().string());
  if (extension == ".csv" || extension == ".tsv")
    return found("table", "");  // a climate also reads as a deck
  if (!cli::names_deck(path)) return found("model", text);
  return cli::names_table(path, false) ? found("table", "") : found("deck", text);
}

val call_table_paths(const val& model) {
  Source source = source_of(model);
  Strings paths;
  lines_with_table_paths(source, read_model_statements(source),
                         [&](const TableRequest& table) { return paths.emplace_back(table.path); });
  return js(paths);
}

val call_with_table_paths(const val& change) {
  Source source = source_of(change["model"]);
  int next = 0;
  return js(text_with_table_paths(
      source, [&](const TableRequest& /*table*/) { return change["paths"][next++].as<std::string>(); }));
}

}  // namespace tercafs::lab
