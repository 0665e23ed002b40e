#include "lab/engine/lighten.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "plots/scale.hpp"

namespace tercafs::lab {
namespace {

constexpr std::size_t kMostPoints = 300'000, kMostShapes = 6000, kMostFigures = 40;
constexpr std::size_t kMostRows = 500, kMostCells = 10'000, kMostRemarks = 100;

using Places = std::vector<std::size_t>;

void keep(std::vector<double>& values, const Places& places) {
  for (std::size_t i = 0; i < places.size(); ++i) values[i] = values[places[i]];
  values.resize(places.size());
}

/// Of a line with no stroke: the first point in each pixel, wherever in the line the others come.
Places first_in_each_pixel(const Line& line, const Places& places, const Scale& x, const Scale& y) {
  constexpr double kPixels = 1000;
  std::set<std::pair<double, double>> taken;
  Places firsts;
  for (const std::size_t i : places) {
    const std::pair pixel{std::floor(x(line.x[i]) * kPixels), std::floor(y(line.y[i]) * kPixels)};
    if (!std::isnan(pixel.first + pixel.second) && taken.insert(pixel).second) firsts.push_back(i);
  }
  return firsts;
}

/// Each line is judged on its own extent, which is never coarser than the panel's.
Places shown_places(const Panel& panel, const Line& line) {
  const Scale x(panel.x, {&line.x}, 1, 1, false);
  const Scale y(panel.y, {&line.y}, 1, 1, false);
  const Places places = points_that_show(line, x, y);
  const bool is_scatter = line.stroke >= Stroke::markers && line.stroke <= Stroke::dots;
  return is_scatter ? first_in_each_pixel(line, places, x, y) : places;
}

void thin(Panel& panel) {
  for (Line& line : panel.lines) {
    if (line.x.size() <= kPlentyOfPoints) continue;
    const Places places = shown_places(panel, line);
    for (auto* values : {&line.x, &line.y}) keep(*values, places);
  }
  for (Band& band : panel.bands) {
    if (band.x.size() <= kPlentyOfPoints) continue;
    std::set<std::size_t> either;
    for (const auto* edge : {&band.low, &band.high})
      for (const std::size_t i : shown_places(panel, {.x = band.x, .y = *edge})) either.insert(i);
    const Places places(either.begin(), either.end());
    for (auto* values : {&band.x, &band.low, &band.high}) keep(*values, places);
  }
}

std::string more(std::size_t count) { return fmt::format("and {} more", count); }

void cut_short(TextTable& table) {
  const std::size_t columns = std::max<std::size_t>(1, table.rows.empty() ? 0 : table.rows[0].size());
  const std::size_t most = std::clamp<std::size_t>(kMostCells / columns, 1, kMostRows);
  if (table.rows.size() <= most) return;
  Strings last(columns);
  last[0] = more(table.rows.size() - most);
  table.rows.resize(most);
  table.rows.push_back(last);
}

void cut_short(Strings& remarks) {
  if (remarks.size() <= kMostRemarks) return;
  const std::string last = more(remarks.size() - kMostRemarks);
  remarks.resize(kMostRemarks);
  remarks.push_back(last);
}

}  // namespace

void lighten(Figure& figure) {
  std::size_t points = 0;
  std::size_t shapes = 0;
  for (Panel& panel : figure.panels) {
    thin(panel);
    for (const Line& line : panel.lines) points += line.x.size();
    for (const Band& band : panel.bands) points += 2 * band.x.size();
    shapes += panel.lines.size() + panel.bands.size() + panel.spans.size() + panel.labels.size();
  }
  if (points > kMostPoints || shapes > kMostShapes)
    throw InputError(
        fmt::format("The figure '{}' is too large for the page, with {} points in {} shapes. "
                    "Ask for less, or draw it with the command line.",
                    figure.title, points, shapes));
}

void lighten(Report& report) {
  for (auto* tables : {&report.results, &report.inputs})
    for (TextTable& table : *tables) cut_short(table);
  cut_short(report.notes);
  cut_short(report.warnings);

  if (report.figures.size() > kMostFigures) {
    report.warnings.push_back(fmt::format("The page shows only the first {} of the {} figures.", kMostFigures,
                                          report.figures.size()));
    report.figures.resize(kMostFigures);
    report.leading_figures = std::min(report.leading_figures, kMostFigures);
  }
  for (std::size_t i = report.figures.size(); i-- > 0;) {
    try {
      lighten(report.figures[i]);
    } catch (const InputError& error) {
      report.warnings.emplace_back(error.what());
      report.figures.erase(report.figures.begin() + static_cast<std::ptrdiff_t>(i));
      if (i < report.leading_figures) --report.leading_figures;
    }
  }
}

}  // namespace tercafs::lab
