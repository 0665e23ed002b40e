#include "api/commands/sweep_folder.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <cstring>

#include "studies/sweep/sobol/sobol_report.hpp"
#include "studies/sweep/sobol_sweep.hpp"
#include "studies/sweep/sweep.hpp"

namespace tercafs::api {

ScratchFolder::ScratchFolder() {
  std::string name = (std::filesystem::temp_directory_path() / "tercafs-XXXXXX").string();
  if (::mkdtemp(name.data()) == nullptr)
    throw SystemError(fmt::format("cannot make the folder {}: {}", name, std::strerror(errno)));
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Strings sweep_files() {
  return {"sweep",       "sweep2",       "sweep3",    "sweep4",    "sweep5",
          "sweep6",      "trajectories", "portraits", kSweepTable, kUnfinishedSweepTable,
          kManifestFile, "sobol",        kSobolTable};
}

Report summarise_sweep(Job& job, const Manifest& manifest) {
  const auto table = job.folder()->path() / kSweepTable;
  job.add_streamed(kSweepTable, table);
  const bool is_whole = manifest.shard.count == 1;
  const bool with_figures = job.context.wants_figures && is_whole;
  // The report takes another pass over the table.
  Report report = with_figures || job.context.wants_summary
                      ? sweep_report(manifest.title, table, with_figures)
                      : Report{};
  if (manifest.sobol_points == 0 || !is_whole) return report;

  const SobolSweep sobol = read_sobol_sweep(table, manifest);
  job.add_table(kSobolTable, sobol_frame(sobol.indices), sobol.stop);
  add_sobol_results(report, sobol, manifest.title);
  return report;
}

Result finish_sweep(Job& job, const Manifest& manifest, Report report) {
  for (Figure& figure : report.figures) figure.footnote = manifest.footnote;
  Result result = job.finish(std::move(report));
  if (manifest.shard.count > 1) result.has_page = false;
  return result;
}

}  // namespace tercafs::api
