#pragma once

#include "comparison/language/model.hpp"
#include "comparison/solvers/stochastic/incremental_evaluator.hpp"
#include "comparison/solvers/stochastic/sum_tree.hpp"

namespace tercafs {

/// The weights by which one run picks its next reaction. A weight is the reaction's rate or, if that depends
/// on t, a bound on it over a window of time.
class RateTable {
 public:
  /// A rate that may turn negative is looked at in windows no longer than `wary_length`.
  RateTable(const Model& model, double wary_length);

  /// The model's inputs. After changing them, call update().
  [[nodiscard]] std::span<double> inputs() { return evaluator_.first(time_ + 1); }
  [[nodiscard]] const SumTree& weights() const { return weights_; }
  [[nodiscard]] bool is_timed(std::size_t reaction) const { return entries_[reaction].is_timed; }
  [[nodiscard]] bool has_timed() const { return !timed_.empty(); }

  /// Works everything out again. Like the other update, it returns false if a weight cannot be used.
  bool update();
  /// Works out again what depends on one variable.
  bool update(std::size_t variable) {
    const Reach& reach = reaches_[variable];
    evaluator_.update(reach.cells);
    bool usable = true;
    for (const std::uint32_t reaction : reach.reactions) usable &= weigh(reaction);
    return usable;
  }

  /// Bounds the timed rates from `start`, for `length` or as much of it as has close bounds. Returns the end.
  double open_window(double start, double length);
  /// How many rejections a window is allowed, which is about what it costs to open one.
  [[nodiscard]] double allowance() const { return 1 + static_cast<double>(timed_.size()); }

  double rate_at(std::size_t reaction, double time);
  /// The first reaction whose rate is negative, too large or no number.
  std::optional<std::size_t> faulty_at(double time, bool only_timed);

 private:
  using Cell = IncrementalEvaluator::Cell;
  using Cells = IncrementalEvaluator::Cells;

  struct Formulas;
  struct Entry {
    Cell rate = 0, low = 0, high = 0;
    bool is_timed = false;
  };
  struct Reach {
    Cells cells;
    std::vector<std::uint32_t> reactions;
  };

  RateTable(const Model& model, double wary_length, const Formulas& formulas);
  void link_variables(std::size_t variables, const Cells& timed_cells);
  [[nodiscard]] bool is_usable(const Entry& entry) {
    const double high = evaluator_[entry.high];
    return high >= 0 && high <= kLargestWeight && (evaluator_[entry.low] >= 0 || is_wary_);
  }
  bool weigh(std::size_t reaction) {
    weights_.set(reaction, evaluator_[entries_[reaction].high]);
    return is_usable(entries_[reaction]);
  }
  bool try_window(double start, double end);

  static constexpr double kLargestWeight = 1e150;

  Cell time_;  ///< followed by the start and the end of the window
  double wary_length_;
  bool is_wary_ = false;
  IncrementalEvaluator evaluator_;
  SumTree weights_;
  std::vector<Entry> entries_;
  std::vector<std::size_t> timed_;
  std::vector<Reach> reaches_;        ///< of each variable
  std::vector<Cells> cells_of_rate_;  ///< those of each rate that depend on t
  Cells window_cells_;
};

}  // namespace tercafs
