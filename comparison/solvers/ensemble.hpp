#pragma once

#include <array>
#include <functional>
#include <map>

#include "common/parallel.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {

constexpr std::array kQuantiles{0.05, 0.25, 0.5, 0.75, 0.95};

/// One column at one time, over all runs.
struct Spread {
  double mean = 0, sd = 0;
  double extinct = 0;  ///< the fraction of runs at 0
  std::array<double, kQuantiles.size()> quantiles{};
};

struct Ensemble {
  std::size_t runs = 0;
  std::size_t quantile_runs = 0;  ///< quantiles come from these first runs, so that memory is bounded
  std::uint64_t steps = 0;        ///< or events, of all runs
  Trajectory first{};
  std::vector<Spread> spreads{};  ///< by row and column
  /// How many runs end with each set of variables at 0, a bit for each of the first eight.
  std::map<unsigned, std::size_t> endings{};
  /// If a run stops, the ensemble ends with that run's group of 128, and has rows only as far as all of them
  /// got.
  Stop stop{};

  [[nodiscard]] std::size_t rows() const { return spreads.size() / first.width; }
  [[nodiscard]] const Spread& at(std::size_t row, std::size_t column) const {
    return spreads[row * first.width + column];
  }
  [[nodiscard]] std::vector<double> series(std::size_t column, const auto& measure) const {
    std::vector<double> values;
    for (std::size_t row = 0; row < rows(); ++row) values.push_back(std::invoke(measure, at(row, column)));
    return values;
  }
};

/// Run i uses random stream i. The result is the same for any number of threads.
Ensemble run_ensemble(const Model& model, const RunOptions& options, std::size_t runs,
                      std::size_t threads = 1, const Progress& progress = {});

}  // namespace tercafs
