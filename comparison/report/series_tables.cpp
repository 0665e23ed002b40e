#include <fmt/format.h>

#include "common/io/csv.hpp"
#include "common/io/frame_file.hpp"
#include "comparison/report/model_report.hpp"

namespace tercafs {
namespace {

Strings after_time(Strings columns) {
  columns.insert(columns.begin(), "t");
  return columns;
}

}  // namespace

DataFrame series_frame(const Strings& columns, const std::vector<double>& times, const Trajectory& run) {
  DataFrame frame(after_time(columns));
  for (std::size_t row = 0; row < run.rows(); ++row) frame.number(times[row]).numbers(run.row(row)).end_row();
  return frame;
}

// A run can be long, so it is written without a copy in a data frame.
void write_series(OutputFile& file, const Strings& columns, const std::vector<double>& times,
                  const Trajectory& run) {
  Csv csv(after_time(columns));
  file.write(csv.str());
  for (std::size_t row = 0; row < run.rows(); ++row) {
    csv.clear();
    csv.number(times[row]).numbers(run.row(row)).end_row();
    file.write(csv.str());
  }
}

DataFrame summary_frame(const Strings& columns, const std::vector<double>& times, const Ensemble& ensemble) {
  Strings header{"t"};
  for (const auto& name : columns)
    for (const char* measure : {"mean", "sd", "q05", "q25", "q50", "q75", "q95", "extinct"})
      header.push_back(fmt::format("{}_{}", name, measure));
  DataFrame frame(header);
  for (std::size_t row = 0; row < ensemble.rows(); ++row) {
    frame.number(times[row]);
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const Spread& spread = ensemble.at(row, column);
      frame.number(spread.mean).number(spread.sd).numbers(spread.quantiles).number(spread.extinct);
    }
    frame.end_row();
  }
  return frame;
}

void write_summary(OutputFile& file, const Strings& columns, const std::vector<double>& times,
                   const Ensemble& ensemble) {
  write_csv(file, summary_frame(columns, times, ensemble));
}

}  // namespace tercafs
