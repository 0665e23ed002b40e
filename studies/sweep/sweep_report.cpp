#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fstream>

#include "common/io/csv.hpp"
#include "studies/sweep/levels.hpp"
#include "studies/sweep/sweep.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostPanels = 8, kMostEffects = 6;
using Cells = std::vector<std::string_view>;

class SweepReader {
 public:
  explicit SweepReader(const std::filesystem::path& table) : path_(table) {
    std::ifstream file(path_);
    std::string line;
    std::getline(file, line);
    for (const auto cell : split_cells(line, ',')) header_.emplace_back(cell);
    status_ = find_name(header_, "status").value_or(0);
    if (status_ == 0) throw InputError(fmt::format("{}: this is not the table of a sweep", path_.string()));
    levels_.resize(status_ - 1);
    totals_.resize(header_.size() - status_ - 1);
    for_each_row([&](const Cells& cells) {
      ++rows_;
      keeps_extinctions_ = keeps_extinctions_ || (!has_finished(cells) && died_out(cells));
      stopped_ += has_finished(cells) ? 0U : 1U;
      ++statuses_[std::string(cells[status_])];
      for (std::size_t i = 0; i < levels_.size(); ++i) levels_[i].note(cells[i + 1]);
      for (std::size_t i = 0; i < totals_.size(); ++i) totals_[i].add(final_value(cells, i));
    });
  }

  [[nodiscard]] std::vector<TextTable> tables() const {
    TextTable statuses{"Runs", {"status", "runs"}};
    for (const auto& [status, count] : statuses_) statuses.rows.push_back({status, std::to_string(count)});
    TextTable finals{stopped_ > 0 ? "Final values of the runs that finished" : "Final values",
                     {"", "least", "mean", "most"}};
    for (std::size_t i = 0; i < totals_.size(); ++i)
      if (totals_[i].count > 0)
        finals.rows.push_back(
            {final_name(i), rounded(totals_[i].low), rounded(totals_[i].mean()), rounded(totals_[i].high)});
    return {statuses, finals};
  }

  [[nodiscard]] Strings notes() const {
    if (stopped_ == 0) return {};
    return {fmt::format(
        "{} of the {} runs did not finish, and are left out of the final values and their figures.{}{}",
        stopped_, rows_, stopped_ < rows_ ? " The rest may not be typical." : "",
        keeps_extinctions_ ? " An extinction before the stop still counts in extinct and extinct_year."
                           : "")};
  }

  std::vector<Figure> figures(const std::string& title) {
    const bool is_map = levels_.size() == 2;
    double grid = 1;
    for (const Levels& levels : levels_) grid *= static_cast<double>(levels.distinct());
    const auto rows = static_cast<double>(rows_);
    const bool sampled = levels_.size() > 1 && grid > rows;
    const auto bins =
        static_cast<std::size_t>(std::clamp(is_map ? std::sqrt(rows / 8) : rows / 20, 3.0, 40.0));
    for (Levels& levels : levels_)
      levels.settle(sampled ? bins : is_map ? 200 : kMostLevels, sampled ? bins : 200);
    const std::size_t count = is_map ? 1 : std::min(levels_.size(), kMostEffects);
    const std::size_t finals = std::min(totals_.size(), kMostPanels);
    const std::size_t panels = finals + (stopped_ > 0 ? 1 : 0);  // the last shows where runs stopped
    std::vector<std::vector<Tally>> tallies;
    for (std::size_t i = 0; i < count; ++i)
      tallies.emplace_back(panels * levels_[i].size() * (is_map ? levels_[1].size() : 1));
    for_each_row([&](const Cells& cells) {
      for (std::size_t i = 0; i < count; ++i) {
        const std::size_t cell =
            levels_[i].place(cells[i + 1]) + (is_map ? levels_[0].size() * levels_[1].place(cells[2]) : 0);
        const double stopped = has_finished(cells) ? 0 : 1;
        for (std::size_t p = 0; p < panels; ++p)
          tallies[i][p * (tallies[i].size() / panels) + cell].add(p < finals ? final_value(cells, p)
                                                                             : stopped);
      }
    });
    std::vector<Figure> result;
    for (std::size_t i = 0; i < count; ++i) {
      Figure& figure = result.emplace_back(
          Figure{i == 0 ? "sweep" : fmt::format("sweep{}", i + 1),
                 stopped_ > 0 ? title + ": the runs that finished" : title,
                 fmt::format("Final values. Where several runs share a {}. A run that did not finish, or has "
                             "no value, is left out.{}",
                             is_map ? "cell it shows their mean"
                                    : "point, the line is their mean and the band their range",
                             totals_.size() > finals ? " Only the first eight columns are drawn." : ""),
                 {},
                 2,
                 960,
                 panels == 1 ? 380.0 : 230.0});
      const std::size_t cells = tallies[i].size() / panels;
      for (std::size_t p = 0; p < panels; ++p) {
        const auto own = std::span(tallies[i]).subspan(p * cells, cells);
        figure.panels.push_back(p == finals ? stops_panel(i, own)
                                : is_map    ? map_panel(final_name(p), "final value", own)
                                            : line_panel(i, final_axis(p), own));
      }
    }
    return result;
  }

 private:
  void for_each_row(const auto& use) const {
    std::ifstream file(path_);
    std::string line;
    for (std::getline(file, line); std::getline(file, line);)
      if (const Cells cells = split(line, ','); cells.size() == header_.size()) use(cells);
  }
  [[nodiscard]] const std::string& final_name(std::size_t i) const { return header_[status_ + 1 + i]; }
  [[nodiscard]] bool has_finished(const Cells& cells) const {
    return cells[status_] == status_word(StopReason::none);
  }
  /// What the row of a stopped run may hold is from an earlier time, and does not count.
  [[nodiscard]] double final_value(const Cells& cells, std::size_t i) const {
    const bool counts = has_finished(cells) || (final_name(i).starts_with("extinct") && died_out(cells));
    return counts ? parse_number(cells[status_ + 1 + i]).value_or(kMissing) : kMissing;
  }
  /// An extinction of agents is for good. It is also what drives most runs to the cap, so to leave those out
  /// would hide it.
  [[nodiscard]] bool died_out(const Cells& cells) const {
    return header_.back() == "extinct_year" && !cells.back().empty();
  }
  [[nodiscard]] Axis final_axis(std::size_t i) const {
    return {final_name(i), totals_[i].low > 0 && totals_[i].high > 1e4 * totals_[i].low};
  }

  [[nodiscard]] Panel stops_panel(std::size_t varied, std::span<const Tally> cells) const {
    if (levels_.size() == 2) return map_panel("runs that did not finish", "share", cells);
    Panel panel = line_panel(varied, {.label = "share that did not finish", .from_zero = true}, cells);
    panel.bands.clear();
    return panel;
  }

  [[nodiscard]] Panel map_panel(const std::string& title, const char* scale,
                                std::span<const Tally> cells) const {
    Panel panel{title, levels_[0].axis(header_[1], true), levels_[1].axis(header_[2], true)};
    panel.heat = {scale, levels_[0].size()};
    for (const Tally& cell : cells) panel.heat->values.push_back(cell.mean());
    return panel;
  }

  [[nodiscard]] Panel line_panel(std::size_t varied, const Axis& y, std::span<const Tally> points) const {
    Panel panel{"", levels_[varied].axis(header_[varied + 1], false), y};
    Line line{.stroke = points.size() <= 40 ? Stroke::line_and_markers : Stroke::solid};
    Band band{.label = "least to most", .ink = 5};
    for (std::size_t i = 0; i < points.size(); ++i) {
      line.x.push_back(levels_[varied].position(i));
      line.y.push_back(points[i].mean());
      band.low.push_back(points[i].low);
      band.high.push_back(points[i].high);
    }
    band.x = line.x;
    panel.lines = {line};
    if (std::ranges::any_of(points, [](const Tally& point) { return point.count > 1; })) {
      panel.lines[0].label = "mean";
      panel.bands = {band};
    }
    return panel;
  }

  const std::filesystem::path& path_;
  Strings header_;
  std::size_t status_ = 0;
  std::uint64_t rows_ = 0, stopped_ = 0;
  bool keeps_extinctions_ = false;
  std::map<std::string, std::uint64_t> statuses_;
  std::vector<Levels> levels_;
  std::vector<Tally> totals_;
};

}  // namespace

Report sweep_report(const std::string& title, const std::filesystem::path& table, bool with_figures) {
  SweepReader reader(table);
  Report report{"Sweep of " + title};
  report.results = reader.tables();
  report.notes = reader.notes();
  if (with_figures && !report.results[1].rows.empty()) report.figures = reader.figures(report.title);
  return report;
}

}  // namespace tercafs
