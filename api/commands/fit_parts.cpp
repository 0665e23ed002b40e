#include "api/commands/fit_parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/commands/group_models.hpp"
#include "common/tables/moment.hpp"
#include "phases/reconstruction.hpp"

namespace tercafs::api {

FitOptions fit_options_of(Residuals residuals, std::optional<std::uint64_t> seed,
                          std::optional<double> max_step) {
  return {.log_residuals = residuals == Residuals::log,
          .seed = seed.value_or(1),
          .max_step = max_step,
          .counts = residuals == Residuals::poisson  ? Counts::poisson
                    : residuals == Residuals::negbin ? Counts::negbin
                                                     : Counts::none};
}

FitOptions fit_options_of(const FitRequest& request, const SetInput& set) {
  FitOptions options = fit_options_of(request.residuals, request.seed, request.max_step);
  options.free = request.free;
  options.bounds = request.bound;
  for (const auto& item : request.fix) {
    const auto sides = split(item, '=');
    options.fixed.emplace_back(sides[0]);
    if (sides.size() > 1) set(options.fixed.back(), sides[1]);
  }
  return options;
}

std::optional<double> forecast_end(const FitRequest& request, DataSet& data, double origin) {
  const std::string& until = request.until.text;
  if (until.empty()) return std::nullopt;
  if (!parse_moment(until)) return require_value(until, "--until", kAnyNumber);
  if (!data.scale)
    throw InputError(fmt::format("--until {}: the times in {} are plain numbers, so give a number", until,
                                 data.time_column));
  const double end = origin + data.scale->time_of(until, request.table.dates, "--until");
  data.notes.push_back(fmt::format("The forecast ends at {}, which is t = {}.", until, rounded(end)));
  return end;
}

void refuse_counts(Residuals residuals, std::string_view what) {
  if (residuals == Residuals::poisson || residuals == Residuals::negbin)
    throw InputError(fmt::format("--residuals {} does not apply to {}; use raw or log",
                                 residuals == Residuals::poisson ? "poisson" : "negbin", what));
}

std::string file_name_of(const DataSet& data) {
  return std::filesystem::path(data.table.name).filename().string();
}

Result run_groups(Job& job, const DataSet& data, const GroupOutput& output,
                  const std::function<GroupResult(const Table& rows, std::size_t group)>& work) {
  std::vector<GroupResult> fitted(data.groups.size());
  const auto fit_group = [&](std::size_t group, std::size_t) {
    try {
      fitted[group] = work(only_rows(data.table, data.groups[group].rows), group);
    } catch (const InputError& error) {
      fitted[group].fault = error.what();
    }
  };
  const Progress& progress = job.context.progress;
  run_in_order(fitted.size(), job.threads(), fit_group, [&](std::size_t group, std::size_t) {
    if (progress) progress(static_cast<double>(group + 1) / static_cast<double>(fitted.size()));
    return true;
  });
  if (std::ranges::count(fitted, "", &GroupResult::fault) == 0) throw InputError(fitted[0].fault);

  Report report = groups_report(output.title, output.figure, data, fitted);
  if (output.deck != nullptr) mark_reconstruction(report, *output.deck);
  job.open_folder(output.names);
  job.add_table(output.table, groups_frame(data, fitted, &GroupResult::table), report.stop);
  if (DataFrame curves = groups_frame(data, fitted, &GroupResult::curves); curves.rows() > 0)
    job.add_table("curve.csv", std::move(curves), report.stop);
  add_group_models(job, data, fitted);
  return job.finish(std::move(report));
}

Strings fit_outputs(const Context& context) {
  Strings names = older_group_models(context.out);
  names.insert(names.begin(), {"fit", "residuals", "fit.csv", "fitted.deck", "curve.csv", "fitted.ode"});
  return names;
}

}  // namespace tercafs::api
