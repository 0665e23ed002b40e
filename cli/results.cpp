#include "cli/results.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "plots/gnuplot.hpp"

namespace tercafs::cli {
namespace {

std::vector<std::filesystem::path> input_files(const Arguments& arguments) {
  std::vector<std::filesystem::path> files(arguments.operands().begin(), arguments.operands().end());
  if (arguments.has("climate")) files.emplace_back(arguments.text("climate"));
  return files;
}

void print_summary(const Report& report) {
  std::string text = report.title + "\n";
  for (const TextTable& table : report.results)
    if (!table.rows.empty()) text += "\n" + table.plain(24);
  if (!report.notes.empty()) text += "\n";
  for (const auto& note : report.notes) text += join(wrap(note, 100), "\n") + "\n";
  std::fputs(text.c_str(), stdout);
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

void warn(const Strings& warnings) {
  std::fflush(stdout);
  for (const auto& warning : warnings) std::fprintf(stderr, "%s\n", warning.c_str());
}

Results::Results(const Arguments& arguments, const Strings& names, const std::filesystem::path& folder)
    : OutputFolder(folder.empty() ? output_path(arguments) : folder, names, input_files(arguments)),
      arguments_(arguments) {}

void Results::draw(const Report& report, const std::vector<Figure>& frames) {
  const std::string word = arguments_.text("format", "svg");
  const ImageFormat format = word == "png"   ? ImageFormat::png
                             : word == "pdf" ? ImageFormat::pdf
                                             : ImageFormat::svg;
  std::vector<Picture> pictures;
  for (Figure figure : report.figures) {
    if (report.stop) figure.title += " (partial)";
    std::string bytes = render(figure, format);
    write(fmt::format("{}.{}", figure.name, extension_of(format)), bytes);
    if (format == ImageFormat::pdf) bytes = render(figure, ImageFormat::svg);
    pictures.push_back({format == ImageFormat::png ? "image/png" : "image/svg+xml", std::move(bytes)});
  }
  if (!frames.empty()) write(frames[0].name + ".gif", animate(frames));
  write("report.html", report_page(report, pictures, arguments_.command_line()));
  commit();
}

int Results::finish(const Report& report, const std::vector<Figure>& frames) {
  commit();
  const bool quiet = arguments_.has("quiet");
  if (!quiet) print_summary(report);
  warn(notes());
  for (const auto& warning : report.warnings) warn({"warning: " + warning});
  if (report.stop) warn({(quiet ? "" : "\n") + report.stop.message + " The results are partial."});
  try {
    if (wants_plots()) draw(report, frames);
  } catch (const SystemError& error) {
    if (written().empty()) throw;
    throw SystemError(fmt::format("{}\nKept in {}: {}", error.what(), path().string(), join(written())));
  }
  if (!quiet) {
    std::printf("\nWritten in %s:\n  %s\n", path().c_str(),
                join(wrap(join(written(), " "), 98), "\n  ").c_str());
    if (wants_plots()) std::printf("Open %s to see the figures.\n", (path() / "report.html").c_str());
  }
  return report.stop ? kStopped : kDone;
}

}  // namespace tercafs::cli
