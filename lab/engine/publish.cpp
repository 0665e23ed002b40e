// How results reach the page. cli/publish.cpp takes them to a terminal and a disk.
#include "cli/commands.hpp"
#include "cli/results.hpp"
#include "common/io/text_file.hpp"
#include "lab/engine/job.hpp"

namespace tercafs::cli {

void warn(const Strings& warnings) {
  constexpr std::string_view kWord = "warning: ";
  for (std::string warning : warnings) {
    if (const auto at = warning.find(kWord); at != std::string::npos) warning.erase(at, kWord.size());
    lab::outcome().warnings.push_back(std::move(warning));
  }
}

bool Results::wants_contents() { return lab::outcome().wants_contents; }

int Results::finish(const Report& report, const std::vector<Figure>& /*frames*/) {
  commit();
  lab::Outcome& outcome = lab::outcome();
  outcome.report = report;
  for (const std::string& name : written())
    outcome.files.emplace_back(name,
                               wants_contents() ? read_bytes(path() / name, "result", 256 * kMegabyte) : "");
  return report.stop ? kStopped : kDone;
}

}  // namespace tercafs::cli
