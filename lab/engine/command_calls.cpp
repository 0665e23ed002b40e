#include <fmt/format.h>

#include "cli/analysis_input.hpp"
#include "comparison/analysis/equilibria/phase_plane.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"
#include "lab/engine/report_values.hpp"

namespace tercafs::lab {
namespace {

Outcome run_job(const val& job, bool wants_contents) {
  const cli::Arguments arguments = begin_job(job);
  outcome().wants_contents = wants_contents;
  arguments.command().run(arguments);
  return std::move(outcome());
}

}  // namespace

val call_report(const val& job) {
  Outcome done = run_job(job, false);
  done.report.warnings.insert(done.report.warnings.begin(), done.warnings.begin(), done.warnings.end());
  return object({{"report", report_value(std::move(done.report))},
                 {"fileNames", array_of(done.files, [](const auto& file) { return file.first; })}});
}

val call_files(const val& job) {
  val files = val::object();
  for (const auto& [name, bytes] : run_job(job, true).files) files.set(name, byte_array(bytes));
  return files;
}

val call_plane(const val& job) {
  const auto [model, options, starts, had_shocks] = cli::analysis_input_of(begin_job(job, "analyse"));
  if (model.uses_time())
    throw InputError(fmt::format("the rates of {} depend on t, so it has no phase plane", model.name));
  Report unused;
  return figure_value(phase_plane(model, options, steady::report_equilibria(model, unused), starts));
}

}  // namespace tercafs::lab
