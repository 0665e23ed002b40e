#pragma once

#include "cli/results.hpp"
#include "studies/sweep/manifest.hpp"
#include "studies/sweep/sweep.hpp"

namespace tercafs::cli {

/// Everything that sweep and merge can write.
inline Strings sweep_files() {
  return {"sweep",      "sweep2",       "sweep3",    "sweep4",    "sweep5",
          "sweep6",     "trajectories", "portraits", kSweepTable, kUnfinishedSweepTable,
          kManifestFile};
}

/// Reads the folder's finished table only for what will be shown.
inline Report summarise_sweep(const Results& results, const std::string& title) {
  return results.wants_report() ? sweep_report(title, results.path() / kSweepTable, results.wants_plots())
                                : Report{};
}

}  // namespace tercafs::cli
