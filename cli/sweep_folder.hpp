#pragma once

#include "cli/results.hpp"
#include "studies/sweep/manifest.hpp"

namespace tercafs::cli {

/// Everything that sweep and merge can write.
inline Strings sweep_files() {
  return {"sweep",      "sweep2",       "sweep3",    "sweep4",    "sweep5",
          "sweep6",     "trajectories", "portraits", kSweepTable, kUnfinishedSweepTable,
          kManifestFile};
}

}  // namespace tercafs::cli
