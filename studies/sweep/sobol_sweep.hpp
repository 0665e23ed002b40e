#pragma once

#include <filesystem>

#include "plots/report.hpp"
#include "studies/sweep/manifest.hpp"
#include "studies/sweep/sobol/indices.hpp"

namespace tercafs {

constexpr const char* kSobolTable = "sobol.csv";

struct SobolSweep {
  SobolIndices indices{};
  bool has_chance = false;
  Stop stop{};  ///< says how many runs stopped, if any did
};

/// From the finished table of a whole sweep that was run with --sobol. Memory does not grow with its length.
SobolSweep read_sobol_sweep(const std::filesystem::path& table, const Manifest& manifest);

/// Puts the indices at the head of the sweep's report.
void add_sobol_results(Report& report, const SobolSweep& sweep, const std::string& title);

}  // namespace tercafs
