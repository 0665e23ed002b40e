#include "studies/groups/groups.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/range.hpp"
#include "common/tables/cell_grid.hpp"
#include "studies/annotate.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostPanels = 384;
constexpr std::size_t kMostWarningsShown = 5;

/// Panels are easiest to compare on one scale, unless that would flatten some.
void share_scale(std::vector<Panel>& panels) {
  double lowest_top = kInfinity;
  double low = kInfinity;
  double high = -kInfinity;
  for (const Panel& panel : panels) {
    double top = -kInfinity;
    for (const Line& line : panel.lines) {
      for (const double y : line.y) {
        top = std::fmax(top, y);
        low = std::fmin(low, y);
      }
    }
    lowest_top = std::min(lowest_top, top);
    high = std::max(high, top);
    if (panel.y.log || panel.y.label != panels[0].y.label) return;
  }
  if (!(high - low < 25 * (lowest_top - std::min(low, 0.0)))) return;

  // A band gets room too, but not so much that a wild one flattens the curves.
  const double ceiling = high + (high - low) / 2;
  for (const Panel& panel : panels)
    for (const Band& band : panel.bands)
      for (const double y : band.high)
        if (y > high) high = std::min(y, ceiling);
  for (Panel& panel : panels) {
    panel.y.low = std::min(low, 0.0);
    panel.y.high = high + (high - low) / 20;
  }
}

std::size_t panel_columns(const DataSet& data, std::size_t panels) {
  const bool plate = panels >= 48 && panels % 12 == 0 && is_well_name(data.groups[0].key[0]);
  if (plate) return 12;
  const std::size_t each = panels % data.groups.size() == 0 ? panels / data.groups.size() : 1;
  const std::size_t most = panels <= 4 ? 2 : panels <= 9 ? 3 : panels <= 24 ? 4 : 6;
  return each <= most ? most / each * each : most;  // a group's panels stay in one row
}

/// Small panels have no room for keys, large markers or the same labels again and again.
void declutter(Figure& figure) {
  const std::size_t count = figure.panels.size();
  const bool one_series = std::ranges::all_of(figure.panels, [&](const Panel& panel) {
    return panel.y.label.empty() || panel.y.label == figure.panels[0].y.label;
  });
  for (std::size_t i = 0; i < count; ++i) {
    Panel& panel = figure.panels[i];
    if (i + figure.columns < count) panel.x.label.clear();
    if (one_series && i % figure.columns > 0) panel.y.label.clear();
    for (Band& band : panel.bands) band.label.clear();
    for (Line& line : panel.lines) {
      line.label.clear();
      if (line.stroke == Stroke::small_markers && figure.columns > 3 && line.x.size() > 20)
        line.stroke = Stroke::dots;
    }
    std::ranges::reverse(panel.lines);  // dense data would hide the curve
  }
}

Figure small_multiples(const DataSet& data, const std::vector<GroupResult>& results) {
  Figure figure{.caption = "The data and the best curve found, for each group."};
  for (std::size_t group = 0; group < results.size(); ++group) {
    const std::string name = join(data.groups[group].key);
    const std::string title = data.by.size() == 1 && parse_number(name) ? data.by[0] + " " + name : name;
    if (!results[group].fault.empty())
      figure.panels.push_back(
          {.title = title + ": failed", .x = {.categories = {""}}, .y = {.categories = {""}}});
    for (Panel panel : results[group].panels) {
      panel.title = panel.title.empty() ? title : title + ": " + panel.title;
      figure.panels.push_back(std::move(panel));
    }
  }
  if (figure.panels.size() > kMostPanels) {
    figure.footnote = fmt::format("The first {} of {} panels.", kMostPanels, figure.panels.size());
    figure.panels.resize(kMostPanels);
  }

  share_scale(figure.panels);
  figure.columns = panel_columns(data, figure.panels.size());
  figure.width = std::max(960.0, 200.0 * static_cast<double>(figure.columns));
  figure.panel_height = figure.columns <= 3 ? 180 : 110;
  return figure;
}

}  // namespace

std::string group_name(const DataSet& data, std::size_t group) {
  Strings parts;
  for (std::size_t i = 0; i < data.by.size(); ++i)
    parts.push_back(fmt::format("{}={}", data.by[i], data.groups[group].key[i]));
  return join(parts, " ");
}

DataFrame groups_frame(const DataSet& data, const std::vector<GroupResult>& results,
                       DataFrame GroupResult::* table) {
  const Strings own = ((*std::ranges::find(results, "", &GroupResult::fault)).*table).names();
  if (own.empty()) return {};
  Strings header;
  // A group's column may be called `name` or `series`, as one of ours is.
  for (const auto& name : data.by) header.push_back(find_name(own, name) ? "group_" + name : name);
  header.insert(header.end(), own.begin(), own.end());

  // Labels are numbers only if that loses nothing of how they were written, as it would of plot 2.10.
  std::vector<bool> is_numeric;
  for (std::size_t i = 0; i < data.by.size(); ++i)
    is_numeric.push_back(std::ranges::all_of(data.groups, [&](const RowGroup& group) {
      const auto number = parse_number(group.key[i]);
      return number && exact(*number + 0.0) == group.key[i];
    }));

  DataFrame frame(header);
  for (std::size_t group = 0; group < results.size(); ++group) {
    const Strings& key = data.groups[group].key;
    for (std::size_t row = 0; row < (results[group].*table).rows(); ++row) {
      for (std::size_t i = 0; i < key.size(); ++i)
        is_numeric[i] ? frame.number_or_text(key[i]) : frame.text(key[i]);
      frame.cells(results[group].*table, row).end_row();
    }
  }
  return frame;
}

Report groups_report(const std::string& title, const std::string& figure_name, const DataSet& data,
                     const std::vector<GroupResult>& results) {
  Report report{fmt::format("{}, by {}", title, join(data.by))};
  const GroupResult& first = *std::ranges::find(results, "", &GroupResult::fault);
  TextTable summary{first.summary.heading, data.by};
  summary.header.insert(summary.header.end(), first.summary.header.begin(), first.summary.header.end());
  TextTable remarks{"Warnings", {"group", "warning"}};
  Strings cautions;
  std::size_t failed = 0;
  for (std::size_t group = 0; group < results.size(); ++group) {
    const GroupResult& result = results[group];
    for (const Strings& cells : result.summary.rows) {
      Strings& row = summary.rows.emplace_back(data.groups[group].key);
      row.insert(row.end(), cells.begin(), cells.end());
    }
    for (const auto& warning : result.warnings) {
      remarks.rows.push_back({group_name(data, group), warning});
      cautions.push_back(fmt::format("{}: {}", group_name(data, group), warning));
    }
    if (result.fault.empty()) continue;
    ++failed;
    report.warnings.push_back(fmt::format("{} is left out: {}", group_name(data, group), result.fault));
  }

  if (cautions.size() > kMostWarningsShown) {
    cautions.resize(kMostWarningsShown);
    cautions.push_back(
        fmt::format("the groups have {} warnings in all, which report.html lists", remarks.rows.size()));
    report.inputs = {remarks};
  }
  report.warnings.insert(report.warnings.end(), cautions.begin(), cautions.end());
  report.results = {summary};
  for (const auto& note : first.notes)
    if (std::ranges::all_of(results, [&](const auto& result) {
          return !result.fault.empty() || find_name(result.notes, note);
        }))
      report.notes.push_back(note);
  if (failed > 0)
    report.stop = {
        .reason = StopReason::invalid,
        .message = fmt::format("{} of the {} groups could not be fitted.", failed, results.size())};

  Figure& figure = report.figures.emplace_back(small_multiples(data, results));
  figure.name = figure_name;
  figure.title = report.title;
  annotate(report, data);
  declutter(figure);
  return report;
}

}  // namespace tercafs
