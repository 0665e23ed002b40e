#include "cli/results.hpp"

#include <fmt/format.h>

namespace tercafs::cli {
namespace {

std::vector<std::filesystem::path> input_files(const Arguments& arguments) {
  std::vector<std::filesystem::path> files(arguments.operands().begin(), arguments.operands().end());
  if (arguments.has("climate")) files.emplace_back(arguments.text("climate"));
  return files;
}

}  // namespace

Options output_options() {
  return {{"out", "DIR", "Where to write the results (default: out/COMMAND)"},
          {"no-plots", "", "Write the tables only"},
          {"format", "svg|png|pdf", "Format of the figures (default: svg)"}};
}

std::filesystem::path output_path(const Arguments& arguments) {
  return arguments.text("out", fmt::format("out/{}", arguments.command().name));
}

Figure as_shown(Figure figure, const Report& report) {
  if (report.stop) figure.title += " (partial)";
  return figure;
}

Results::Results(const Arguments& arguments, const Strings& names, const std::filesystem::path& folder)
    : OutputFolder(folder.empty() ? output_path(arguments) : folder, names, input_files(arguments)),
      arguments_(arguments) {}

void Results::write_if_wanted(const std::string& name, const std::function<void(OutputFile&)>& writer) {
  write(name, [&](OutputFile& file) {
    if (wants_contents()) writer(file);
  });
}

}  // namespace tercafs::cli
