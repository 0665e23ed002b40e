// How results reach a terminal and a disk. lab/engine/publish.cpp takes them to a page.
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "cli/commands.hpp"
#include "cli/results.hpp"
#include "plots/gnuplot.hpp"

namespace tercafs::cli {
namespace {

void print_summary(const Report& report) {
  std::string text = report.title + "\n";
  for (const TextTable& table : report.results)
    if (!table.rows.empty()) text += "\n" + table.plain(24);
  if (!report.notes.empty()) text += "\n";
  for (const auto& note : report.notes) text += join(wrap(note, 100), "\n") + "\n";
  std::fputs(text.c_str(), stdout);
}

/// The image, or else none and a new entry in `failures`.
std::optional<std::string> try_drawing(const std::function<std::string()>& draw, Strings& failures) {
  try {
    return draw();
  } catch (const std::exception& error) {
    if (std::ranges::find(failures, error.what()) == failures.end()) failures.emplace_back(error.what());
    return std::nullopt;
  }
}

}  // namespace

void warn(const Strings& warnings) {
  std::fflush(stdout);
  for (const auto& warning : warnings) std::fprintf(stderr, "%s\n", warning.c_str());
}

bool Results::wants_contents() { return true; }

Strings Results::draw(const Report& report, const std::vector<Figure>& frames) {
  const std::string word = arguments_.text("format", "svg");
  const ImageFormat format = word == "png"   ? ImageFormat::png
                             : word == "pdf" ? ImageFormat::pdf
                                             : ImageFormat::svg;
  Strings failures;
  Report shown = report;
  shown.figures.clear();
  std::vector<Picture> pictures;
  for (const Figure& original : report.figures) {
    const Figure figure = as_shown(original, report);
    auto bytes = try_drawing([&] { return render(figure, format); }, failures);
    if (bytes) write(fmt::format("{}.{}", figure.name, extension_of(format)), *bytes);
    if (format == ImageFormat::pdf)
      bytes = try_drawing([&] { return render(figure, ImageFormat::svg); }, failures);
    if (!bytes) continue;
    shown.figures.push_back(original);
    pictures.push_back({format == ImageFormat::png ? "image/png" : "image/svg+xml", std::move(*bytes)});
  }
  if (!frames.empty())
    if (const auto gif = try_drawing([&] { return animate(frames); }, failures))
      write(frames[0].name + ".gif", *gif);
  if (pictures.empty() && !failures.empty()) return failures;  // gnuplot draws nothing: as with --no-plots

  for (const auto& failure : failures) shown.warnings.push_back("A figure is missing: " + failure);
  write("report.html", report_page(shown, pictures, arguments_.command_line()));
  return failures;
}

int Results::finish(const Report& report, const std::vector<Figure>& frames) {
  // Older results make way only for a whole new set. With none to lose, the tables need not wait for gnuplot.
  if (!holds_older()) commit();
  Strings failures;
  try {
    if (wants_plots()) failures = draw(report, frames);
    commit();
  } catch (const SystemError& error) {
    if (written().empty()) throw;
    failures.emplace_back(error.what());
  }
  const bool quiet = arguments_.has("quiet");
  if (!quiet) print_summary(report);
  warn(notes());
  for (const auto& warning : report.warnings) warn({"warning: " + warning});
  if (report.stop) warn({(quiet ? "" : "\n") + report.stop.message + " The results are partial."});
  if (!failures.empty())
    throw SystemError(
        fmt::format("{}\nKept in {}: {}", join(failures, "\n"), path().string(), join(written())));
  if (!quiet) {
    std::printf("\nWritten in %s:\n  %s\n", path().c_str(),
                join(wrap(join(written(), " "), 98), "\n  ").c_str());
    if (wants_plots()) std::printf("Open %s to see the figures.\n", (path() / "report.html").c_str());
  }
  return report.stop ? kStopped : kDone;
}

}  // namespace tercafs::cli
