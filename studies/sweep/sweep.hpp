#pragma once

#include <filesystem>
#include <functional>
#include "common/parallel.hpp"
#include "plots/report.hpp"
#include "studies/sweep/plan.hpp"

namespace tercafs {

/// The header line: run, the varied names, status and the final values. A final value whose name is also
/// varied has `_final` added.
std::string sweep_header(const Subject& subject, const SweepPlan& plan);

/// Does the runs from `first` up to `end`, and hands their CSV rows to `write` in order, whole rows at a
/// time. Memory does not grow with the number of runs.
void run_sweep(const Subject& subject, const SweepPlan& plan, std::uint64_t first, std::uint64_t end,
               std::size_t threads, const std::function<void(std::string_view)>& write,
               const Progress& progress = {});

/// Counts and ranges from one pass over a finished sweep.csv, and figures from a second.
Report sweep_report(const std::string& title, const std::filesystem::path& table, bool with_figures);

/// Throws an InputError unless the sweep is a small grid of one or two names.
void check_trajectories(const SweepPlan& plan);
/// The first run of every point of such a grid: through time, and as a phase portrait.
std::vector<Figure> trajectory_figures(const Subject& subject, const SweepPlan& plan, std::size_t threads);

}  // namespace tercafs
