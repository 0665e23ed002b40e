#include "studies/sweep/sobol_sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "common/io/csv.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"

namespace tercafs {
namespace {

/// Reads a sweep's table a point at a time. The last output of each run is whether it stopped.
class PointReader {
 public:
  PointReader(const std::filesystem::path& table, const Manifest& manifest)
      : path_(table),
        repeats_(manifest.sobol_repeats),
        runs_a_point_(manifest.runs / manifest.sobol_points / repeats_) {
    std::ifstream file(path_);
    std::string line;
    std::getline(file, line);
    for (const auto cell : split_cells(line, ',')) header_.emplace_back(cell);
    status_ = find_name(header_, "status").value_or(0);

    const std::size_t without_chance = status_ + 1;  // A, B, and one for each column between run and status
    has_chance_ = runs_a_point_ == without_chance + 1;
    if (status_ < 2 || (runs_a_point_ != without_chance && !has_chance_))
      throw InputError(fmt::format("{}: this table does not match its manifest", path_.string()));
  }

  SobolSample sample() {
    const auto status = header_.begin() + static_cast<std::ptrdiff_t>(status_);
    SobolSample sample{.factors = {header_.begin() + 1, status},
                       .outputs = {status + 1, header_.end()},
                       .has_chance = has_chance_,
                       .for_each_point = [this](const SobolVisitor& visit) { read(visit); }};
    if (has_chance_) sample.factors.emplace_back("(chance)");
    sample.outputs.emplace_back(kStoppedOutput);
    return sample;
  }

  [[nodiscard]] std::uint64_t stopped() const { return stopped_; }

 private:
  void read(const SobolVisitor& visit) {
    const std::size_t finals = header_.size() - status_ - 1;
    const auto repeats = static_cast<double>(repeats_);
    std::vector<double> point(runs_a_point_ * (finals + 1));
    std::ifstream file(path_);
    std::string line;
    std::getline(file, line);

    stopped_ = 0;
    for (std::uint64_t row = 0; std::getline(file, line); ++row) {
      const auto cells = split(line, ',');
      if (cells.size() != header_.size())
        throw InputError(fmt::format("{}:{}: this row is damaged", path_.string(), row + 2));
      const bool stopped = cells[status_] != status_word(StopReason::none);
      stopped_ += stopped ? 1 : 0;

      // Repeats are averaged. What a stopped run may hold is from an earlier time, and does not count.
      const auto means = std::span(point).subspan(row / repeats_ % runs_a_point_ * (finals + 1), finals + 1);
      for (std::size_t i = 0; i < finals; ++i)
        means[i] += stopped ? kMissing : parse_number(cells[status_ + 1 + i]).value_or(kMissing) / repeats;
      means.back() += stopped ? 1 / repeats : 0;

      if ((row + 1) % (repeats_ * runs_a_point_) != 0) continue;
      visit(point);
      std::ranges::fill(point, 0);
    }
    if (!file.eof()) throw SystemError(fmt::format("cannot read {}", path_.string()));
  }

  std::filesystem::path path_;
  std::uint64_t repeats_, runs_a_point_, stopped_ = 0;
  Strings header_;
  std::size_t status_ = 0;
  bool has_chance_ = false;
};

}  // namespace

SobolSweep read_sobol_sweep(const std::filesystem::path& table, const Manifest& manifest) {
  PointReader reader(table, manifest);
  const SobolSample sample = reader.sample();
  SobolSweep sweep{.indices = sobol_indices(sample), .has_chance = sample.has_chance};
  if (reader.stopped() == 0) {
    sweep.indices.outputs.pop_back();
    return sweep;
  }

  sweep.stop = {
      .reason = StopReason::undefined,
      .message = fmt::format("{} of the {} runs stopped, so the indices of the final values leave out "
                             "the points that hold them. The output {} shows which inputs decide "
                             "that: narrow their ranges.",
                             reader.stopped(), manifest.runs, kStoppedOutput)};
  // It is the one output that every point has, so it goes first.
  std::ranges::rotate(sweep.indices.outputs, sweep.indices.outputs.end() - 1);
  return sweep;
}

void add_sobol_results(Report& report, const SobolSweep& sweep, const std::string& title) {
  report.stop = sweep.stop;
  report.results.insert(report.results.begin(), sobol_table(sweep.indices));
  if (Figure figure = sobol_figure(sweep.indices, "sobol", "Sobol indices of " + title);
      !figure.panels.empty())
    report.figures.insert(report.figures.begin(), std::move(figure));

  report.notes.emplace_back(
      "'first' is the share of an output's variance that an input causes alone, and 'total' adds its "
      "interactions with the others. An estimate can fall a little outside 0 to 1.");
  if (sweep.has_chance)
    report.notes.emplace_back(
        "(chance) is the share that remains with every input fixed. --runs N averages N runs, and lessens "
        "it.");
  std::ranges::move(sobol_notes(sweep.indices), std::back_inserter(report.notes));
  std::ranges::move(sobol_warnings(sweep.indices, "--sobol"), std::back_inserter(report.warnings));
}

}  // namespace tercafs
