#include "cli/printing.hpp"

#include <cstdio>

namespace tercafs::cli {

void print_message(const std::string& line) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s\n", line.c_str());
}

void print_summary(const Report& report) {
  std::string text = report.title + "\n";
  for (const TextTable& table : report.results)
    if (!table.rows.empty()) text += "\n" + table.plain(24);
  if (!report.notes.empty()) text += "\n";
  for (const auto& note : report.notes) text += join(wrap(note, 100), "\n") + "\n";
  std::fputs(text.c_str(), stdout);
}

void print_written(const api::Saved& saved, bool has_page) {
  std::printf("\nWritten in %s:\n  %s\n", saved.folder.c_str(),
              join(wrap(join(saved.written, " "), 98), "\n  ").c_str());
  if (has_page) std::printf("Open %s to see the figures.\n", (saved.folder / "report.html").c_str());
}

void print_json(const api::Result& result, std::string_view error) {
  write_json(result, error, [](std::string_view text) { std::fwrite(text.data(), 1, text.size(), stdout); });
}

}  // namespace tercafs::cli
