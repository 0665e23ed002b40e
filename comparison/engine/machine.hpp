#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <span>

#include "common/numerics/random.hpp"
#include "comparison/engine/kernel.hpp"
#include "comparison/engine/native_code.hpp"

namespace tercafs {

/// A program with the registers to run it on a batch, one run to a lane.
class Machine {
 public:
  /// Wide if more than a narrow batch of `runs` is expected.
  Machine(Program program, std::size_t runs);
  /// The same, except that a single run gets a single lane, that only live lanes need be computed, and that a
  /// program that runs for long is turned into machine code. It may not draw random numbers.
  static Machine fitted_to(Program program, std::size_t runs);

  [[nodiscard]] std::size_t lanes() const { return lanes_; }
  /// The lanes that hold a run. No other is flagged, or has its library functions evaluated.
  [[nodiscard]] Lanes& live() { return live_; }

  /// The lanes of an input, or of an output after a run.
  [[nodiscard]] double* input(std::size_t number) { return &registers_[number * lanes_]; }
  [[nodiscard]] const double* output(std::size_t number) const {
    return &registers_[program_.outputs[number] * lanes_];
  }
  /// Sets the first inputs of a lane.
  void load(std::size_t lane, std::span<const double> values);
  void seed(std::size_t lane, const RandomStream& stream);

  /// Call after changing a parameter.
  void prepare();
  void run() {
    if (native_.run != nullptr && lanes_ == 1) return native_.run(registers_.data(), nullptr);
    run_lanes();
  }
  /// Runs up to `times`, and stops after a run that leaves a guard below `low`, above `high` in size, or NaN.
  /// A lane near `high` may be flagged early.
  KernelResult repeat(std::uint64_t times, double low, double high);

 private:
  struct LaneCount {
    std::size_t count;
  };
  Machine(Program program, LaneCount lanes);
  void run_lanes();
  void count_interpreted_run();

  KernelResult call(std::span<const Instruction> code, std::span<const Register> guards, std::uint64_t times,
                    double low, double high) {
    return run_kernel({code, guards, registers_.data(), random_.data(), lanes_, live_, low, high, times,
                       &program_.columns});
  }

  template <class T>
  using Aligned = std::vector<T, boost::alignment::aligned_allocator<T, 64>>;

  Program program_;
  std::size_t lanes_;
  Lanes live_ = Lanes::first(1);
  Aligned<double> registers_;
  Aligned<std::uint64_t> random_;
  std::uint64_t runs_until_native_ = 0;  ///< or 0 for never
  NativeCode native_;
  Aligned<double> scratch_;
};

/// Evaluates expressions at one point at a time.
class Evaluator {
 public:
  Evaluator(const Graph& graph, std::size_t inputs, const Nodes& outputs);
  /// Inputs beyond those given are 0. The result lasts until the next call.
  const std::vector<double>& operator()(std::span<const double> inputs);

 private:
  Machine machine_;
  std::vector<double> results_;
};

}  // namespace tercafs
