#include "cli/table_input.hpp"

#include <algorithm>

#include "cli/deck_input.hpp"
#include "cli/fit_input.hpp"
#include "cli/group_models.hpp"
#include "cli/results.hpp"

namespace tercafs::cli {

Options data_options() {
  return {{"where", "COLUMN=VALUE", "Use only these rows, or with != the others", true},
          {"species", "COLUMN", "The column that names the series of a long table"},
          {"values", "COLUMN", "The column that has the values of a long table"},
          {"series", "columns|rows", "Which way the table's series run, if it leaves that in doubt"},
          {"time-step", "STEP", "The time between readings, for series along rows with no row of times"}};
}

DataSet data_of(const Arguments& arguments, Table table, const SeriesWanted& wanted) {
  warn(table.warnings);
  DataRequest request{.map = column_map_of(arguments),
                      .where = arguments.pairs("where"),
                      .species = arguments.text("species"),
                      .values = arguments.text("values"),
                      .time = time_options_of(arguments)};
  // A column's name may have blanks in it.
  for (const auto& list : arguments.all("by"))
    for (const auto name : split(list, ','))
      if (!find_name(request.by, trim(name))) request.by.emplace_back(trim(name));
  return prepare_data(std::move(table), request, wanted);
}

DataSet load_data(const Arguments& arguments, const std::string& path, const SeriesWanted& wanted) {
  return data_of(arguments, load_table(arguments, path), wanted);
}

int run_groups(const Arguments& arguments, const DataSet& data, const GroupOutput& output,
               const std::function<GroupResult(const Table& rows, std::size_t group)>& work) {
  std::vector<GroupResult> fitted(data.groups.size());
  const auto fit_group = [&](std::size_t group, std::size_t) {
    try {
      fitted[group] = work(only_rows(data.table, data.groups[group].rows), group);
    } catch (const InputError& error) {
      fitted[group].fault = error.what();
    }
  };
  const Progress progress = progress_bar(arguments);
  run_in_order(fitted.size(), threads_of(arguments), fit_group, [&](std::size_t group, std::size_t) {
    if (progress) progress(static_cast<double>(group + 1) / static_cast<double>(fitted.size()));
    return true;
  });
  if (std::ranges::count(fitted, "", &GroupResult::fault) == 0) throw InputError(fitted[0].fault);

  const Report report = groups_report(output.title, output.figure, data, fitted);
  Results results(arguments, output.names);
  results.write(output.csv, csv_of(groups_frame(data, fitted, &GroupResult::table)));
  results.mark_if_partial(output.csv, report.stop);
  if (const auto curves = groups_frame(data, fitted, &GroupResult::curves); curves.rows() > 0) {
    results.write("curve.csv", csv_of(curves));
    results.mark_if_partial("curve.csv", report.stop);
  }
  write_group_models(results, data, fitted);
  return results.finish(report);
}

}  // namespace tercafs::cli
