#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "comparison/analysis/long_run/regimes.hpp"
#include "comparison/analysis/varied_heading.hpp"
#include "comparison/language/labels.hpp"

namespace tercafs {
namespace {

/// Each regime and its number of cells, the commonest first.
std::vector<std::pair<Regime, std::size_t>> ranked_regimes(const RegimeMap& map) {
  std::map<std::string, std::pair<Regime, std::size_t>> counts;
  for (const RegimeMap::Cell& cell : map.cells)
    ++counts.try_emplace(cell.regime.name, cell.regime, 0).first->second.second;
  std::vector<std::pair<Regime, std::size_t>> ranked;
  ranked.reserve(counts.size());
  for (const auto& entry : counts) ranked.push_back(entry.second);
  std::ranges::stable_sort(ranked, std::greater{}, [](const auto& entry) { return entry.second; });
  return ranked;
}

/// Each family has the ink of its own number. Area decides only which regimes get an ink at all, since it
/// changes with every range. Where several want one ink, the plainest name has it, and the others take what
/// is left.
std::map<std::string, int> regime_inks(const RegimeMap& map) {
  static_assert(static_cast<int>(Regime::Family::unsettled) == kInks);
  std::map<std::string, int> inks;
  std::vector<Regime> coloured;
  for (const auto& [regime, count] : ranked_regimes(map)) {
    const bool unsettled = regime.family == Regime::Family::unsettled;
    inks[regime.name] = unsettled ? kGrey : kBlack;
    if (!unsettled && std::ssize(coloured) < kInks) coloured.push_back(regime);
  }
  std::ranges::sort(coloured, {},
                    [](const Regime& regime) { return std::pair(regime.name.size(), regime.name); });

  std::set<int> taken;
  for (const Regime& regime : coloured)
    if (const int ink = static_cast<int>(regime.family); taken.insert(ink).second) inks[regime.name] = ink;
  int spare = kInks - 1;
  for (const Regime& regime : coloured) {
    if (inks[regime.name] != kBlack) continue;
    while (taken.contains(spare)) --spare;
    inks[regime.name] = spare--;
  }
  return inks;
}

/// Where the cell of value i begins: halfway from the one before.
double cell_start(const std::vector<double>& values, std::size_t i) {
  return (values[i == 0 ? 0 : i - 1] + values[i]) / 2;
}

}  // namespace

TextTable regime_table(const RegimeMap& map) {
  TextTable table{.heading = "Regimes", .header = {"regime", "% of the grid"}};
  for (const auto& [regime, count] : ranked_regimes(map))
    table.rows.push_back({regime.name, fmt::format("{:.1f}", 100 * static_cast<double>(count) /
                                                                 static_cast<double>(map.cells.size()))});
  return table;
}

Figure regime_figure(const Model& model, const RegimeMap& map) {
  const auto &xs = map.across.values, &ys = map.up.values;
  const std::string &across = model.names[map.across.input], &up = model.names[map.up.input];
  Panel panel{.x = {.label = label_of(model, across), .low = xs.front(), .high = xs.back()},
              .y = {.label = label_of(model, up), .low = ys.front(), .high = ys.back()}};

  auto inks = regime_inks(map);

  // Each box reaches under its later neighbours, so that no seam shows between them.
  for (std::size_t row = 0; row < ys.size(); ++row) {
    for (std::size_t column = 0; column < xs.size(); ++column) {
      const std::string& regime = map.cells[row * xs.size() + column].regime.name;
      if (column > 0 && regime == map.cells[row * xs.size() + column - 1].regime.name) continue;
      std::size_t end = column + 1;
      while (end + 1 < xs.size() && map.cells[row * xs.size() + end].regime.name == regime) ++end;
      panel.boxes.push_back({.label = inks[regime] == kBlack ? "others: see regimes.csv" : regime,
                             .x0 = cell_start(xs, column),
                             .y0 = cell_start(ys, row),
                             .x1 = xs[std::min(end, xs.size() - 1)],
                             .y1 = ys[std::min(row + 1, ys.size() - 1)],
                             .ink = inks[regime]});
    }
  }
  return {.name = "regimes",
          .title = fmt::format("{}: regimes over {} and {}", model.name, across, up),
          .caption =
              "Where runs end up, from the model's start and from starts that favour each variable in turn.",
          .panels = {panel},
          .panel_height = 560};
}

DataFrame regime_frame(const Model& model, const RegimeMap& map) {
  const Strings own{"regime", "kind", "period"};
  Strings header{varied_heading(model, map.across.input, own), varied_heading(model, map.up.input, own)};
  header.insert(header.end(), own.begin(), own.end());
  DataFrame frame(header);
  const std::size_t columns = map.across.values.size();
  for (std::size_t i = 0; i < map.cells.size(); ++i) {
    const RegimeMap::Cell& cell = map.cells[i];
    frame.number(map.across.values[i % columns]).number(map.up.values[i / columns]);
    frame.text(cell.regime.name).text(name_of(cell.kind)).number(cell.period).end_row();
  }
  return frame;
}

}  // namespace tercafs
