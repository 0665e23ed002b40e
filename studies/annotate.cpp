#include "studies/annotate.hpp"

#include <fmt/format.h>

namespace tercafs {

void annotate(Report& report, const DataSet& data) {
  report.notes.insert(report.notes.begin(), data.notes.begin(), data.notes.end());
  report.warnings.insert(report.warnings.begin(), data.warnings.begin(), data.warnings.end());
  const auto& scale = data.scale;
  if (!scale) return;
  for (Figure& figure : report.figures) {
    for (Panel& panel : figure.panels) {
      if (panel.x.label != (data.table.has_header ? data.time_column : "time")) continue;
      panel.x.label = scale->origin ? "date" : fmt::format("{} ({})", panel.x.label, scale->unit);
      if (scale->origin) panel.x.dates = {.origin = *scale->origin, .days_in_unit = scale->days_in_unit};
    }
  }
}

}  // namespace tercafs
