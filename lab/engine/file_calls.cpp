// What the page needs to know of a file before it opens it.
#include "api/file_kind.hpp"
#include "comparison/language/table_paths.hpp"
#include "lab/engine/calls.hpp"

namespace tercafs::lab {
namespace {

Source source_of(const val& file) { return {file["name"].as<std::string>(), file["text"].as<std::string>()}; }

}  // namespace

val call_sniff(const val& file) {
  const auto name = file["name"].as<std::string>();
  const InputFiles::Contents contents{{name, file["bytes"].as<std::string>()}};
  InputFiles files(contents, false);
  const api::FileKind kind = api::kind_of_file(files, name);
  if (kind == api::FileKind::table) return object({{"kind", "table"}, {"text", ""}});
  return object({{"kind", kind == api::FileKind::deck ? "deck" : "model"},
                 {"text", decode_text(contents.at(name), name)}});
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
