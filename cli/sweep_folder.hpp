#pragma once

#include "cli/results.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"
#include "studies/sweep/manifest.hpp"
#include "studies/sweep/sobol_sweep.hpp"
#include "studies/sweep/sweep.hpp"

namespace tercafs::cli {

/// Everything that sweep and merge can write.
inline Strings sweep_files() {
  return {"sweep",       "sweep2",       "sweep3",    "sweep4",    "sweep5",
          "sweep6",      "trajectories", "portraits", kSweepTable, kUnfinishedSweepTable,
          kManifestFile, "sobol",        kSobolTable};
}

/// Reads the folder's finished table only for what will be shown, and for sobol.csv if the sweep has one.
inline Report summarise_sweep(Results& results, const Manifest& manifest) {
  const auto table = results.path() / kSweepTable;
  Report report =
      results.wants_report() ? sweep_report(manifest.title, table, results.wants_plots()) : Report{};
  if (manifest.sobol_points == 0 || manifest.shard.count > 1) return report;

  const SobolSweep sobol = read_sobol_sweep(table, manifest);
  results.write(kSobolTable, csv_of(sobol_frame(sobol.indices)));
  results.mark_if_partial(kSobolTable, sobol.stop);
  add_sobol_results(report, sobol, manifest.title);
  return report;
}

inline void add_footnotes(Report& report, const Manifest& manifest) {
  for (Figure& figure : report.figures) figure.footnote = manifest.footnote;
}

}  // namespace tercafs::cli
