#include <fmt/format.h>

#include <algorithm>

#include "api/previews.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"
#include "lab/engine/report_values.hpp"

namespace tercafs::lab {
namespace {

const api::Command& command_named(const std::string& name) {
  using namespace api;
  static const std::vector<Command> commands{run_command(),    model_command(), analyse_command(),
                                             agents_command(), fit_command(),   compare_command(),
                                             audit_command()};
  const auto found = std::ranges::find(commands, name, &Command::name);
  if (found == commands.end()) throw InputError(fmt::format("the lab has no command '{}'", shorten(name)));
  return *found;
}

api::Result run_job(const val& job, bool wants_listing) {
  const api::Command& command = command_named(job["command"].as<std::string>());
  const api::Call call = call_of(job, command);
  api::Context context = context_of(job);
  context.wants_figures = !call.has("no-plots");
  context.wants_listing = wants_listing;
  return command.run(call, context);
}

}  // namespace

val call_report(const val& job) {
  api::Result result = run_job(job, false);
  const val names = array_of(result.files, [](const api::ResultFile& file) { return file.name; });
  return object({{"report", report_value(std::move(static_cast<Report&>(result)))}, {"fileNames", names}});
}

val call_files(const val& job) {
  val files = val::object();
  for (const api::ResultFile& file : run_job(job, true).files)
    files.set(file.name, byte_array(text_written_by(file.write)));
  return files;
}

val call_plane(const val& job) {
  const auto request = api::request_of<api::AnalyseRequest>(call_of(job, command_named("analyse")));
  return figure_value(api::phase_plane_of(request, context_of(job)));
}

}  // namespace tercafs::lab
