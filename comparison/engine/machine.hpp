#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <span>

#include "common/random.hpp"
#include "comparison/engine/kernel.hpp"

namespace tercafs {

/// A program with the registers to run it on a batch, one run to a lane.
class Machine {
 public:
  /// Wide if more than a narrow batch of `runs` is expected.
  Machine(Program program, std::size_t runs);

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
  void prepare() { call(program_.setup, {}, 1, 0, 0); }
  void run() { call(program_.body, {}, 1, 0, 0); }
  /// Runs up to `times`, and stops after a run that leaves a guard below `low`, above `high` in size, or NaN.
  /// A lane near `high` may be flagged early.
  KernelResult repeat(std::uint64_t times, double low, double high) {
    return call(program_.body, program_.guards, times, low, high);
  }

 private:
  KernelResult call(std::span<const Instruction> code, std::span<const Register> guards, std::uint64_t times,
                    double low, double high) {
    return run_kernel({code, guards, registers_.data(), random_.data(), lanes_, live_, low, high, times});
  }

  template <class T>
  using Aligned = std::vector<T, boost::alignment::aligned_allocator<T, 64>>;

  Program program_;
  std::size_t lanes_;
  Lanes live_ = Lanes::first(1);
  Aligned<double> registers_;
  Aligned<std::uint64_t> random_;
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
