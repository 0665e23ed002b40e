#pragma once

#include <memory>
#include <optional>
#include <span>

#include "common/errors.hpp"
#include "comparison/engine/machine.hpp"
#include "comparison/solvers/run_options.hpp"

namespace tercafs {

struct Trajectory {
  std::size_t width = 0;
  std::vector<double> values{};  ///< a row of Model::columns() for each time, up to a stop
  Stop stop{};
  std::uint64_t steps = 0;               ///< or events
  bool stiff = false;                    ///< stability, and not accuracy, set the step for very long
  std::optional<double> stiff_from{};    ///< when the default method changed to the stiff one
  std::vector<std::uint64_t> firings{};  ///< how often each of the model's events came

  [[nodiscard]] std::size_t rows() const { return values.size() / width; }
  [[nodiscard]] std::span<const double> row(std::size_t index) const {
    return {values.data() + index * width, width};
  }
  [[nodiscard]] std::span<const double> last() const { return row(rows() - 1); }
  [[nodiscard]] std::vector<double> column(std::size_t index) const;
};

/// Runs of one model that differ in their values or in their random stream.
struct Batch {
  std::span<const double> values{};  ///< Model::values for each run in turn, or once for all
  std::uint64_t first_stream = 0;
  std::span<Trajectory> runs{};
  /// After a run that stops, finish only its group of 128 and leave the rest undone.
  bool gives_up = false;
};

/// One method, compiled for one model. The model and the options must outlive it.
class Solver {
 public:
  static constexpr double kLargest = 1e150;

  Solver(const Model& model, const RunOptions& options);
  virtual ~Solver() = default;
  /// Returns how many of the runs were done.
  std::size_t solve(const Batch& batch);

 protected:
  /// The most runs that advance() takes at once.
  [[nodiscard]] virtual std::size_t capacity() const = 0;
  virtual std::size_t advance(const Batch& batch) = 0;

  [[nodiscard]] std::span<const double> values_of(const Batch& batch, std::size_t run) const;
  /// Appends a row, taking variable i from `state[i * stride]`.
  static void add_row(Trajectory& run, std::size_t variables, const double* state, std::size_t stride);
  /// Appends a row with its aux quantities, from all of the model's inputs. A model that is not plain needs
  /// this, since its aux quantities cannot be worked out afterwards.
  void add_whole_row(Trajectory& run, std::span<const double> inputs);
  /// Why the state cannot go on, if it cannot.
  [[nodiscard]] Stop check_state(double time, const double* state, std::size_t stride) const;
  /// Why a reaction's rate cannot be used, if it cannot.
  [[nodiscard]] Stop check_rate(double time, std::size_t reaction, double rate) const;
  /// Rounds the starts in a lane to individuals. If one is no count, stops the run and returns false.
  bool start_counts(Machine& machine, std::size_t lane, Trajectory& run) const;
  static Stop stop_at(StopReason reason, double time, std::string_view cause, std::string_view remedy);

  const Model& model_;
  const RunOptions& options_;

 private:
  void fill_aux(std::span<const double> values, Trajectory& run);

  std::optional<Machine> aux_;
};

/// `runs` is how many will be solved at a time.
std::unique_ptr<Solver> make_solver(const Model& model, const RunOptions& options, std::size_t runs);

/// One run, with the model's own values.
Trajectory simulate(const Model& model, const RunOptions& options, std::uint64_t stream = 0);

}  // namespace tercafs
