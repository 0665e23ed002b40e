#include "comparison/engine/machine.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/engine/scalar_code.hpp"

namespace tercafs {
namespace {

Machine evaluating_machine(const Graph& graph, std::size_t inputs, const Nodes& outputs) {
  Task task{.inputs = inputs, .outputs = outputs};
  for (std::size_t i = 0; i < inputs; ++i) task.varying.push_back(i);
  Program program = compile(graph, task);
  const bool draws =
      std::ranges::any_of(program.body, [](const Instruction& step) { return step.op < Op::add; });
  return Machine::fitted_to(std::move(program), draws ? kNarrowBatch : 1);
}

}  // namespace

Machine::Machine(Program program, std::size_t runs)
    : Machine(std::move(program), LaneCount{runs > kNarrowBatch ? kWideBatch : kNarrowBatch}) {}

Machine Machine::fitted_to(Program program, std::size_t runs) {
  Machine machine = runs == 1 ? Machine(std::move(program), LaneCount{1}) : Machine(std::move(program), runs);
  // By then interpreting has cost about as much as generating the code will.
  if (machine.lanes_ != kNarrowBatch)
    machine.runs_until_native_ = (50 + 20'000 / (machine.program_.body.size() + 1)) / (runs == 1 ? 1 : 8);
  return machine;
}

Machine::Machine(Program program, LaneCount lanes)
    : program_(std::move(program)),
      lanes_(lanes.count),
      registers_((program_.registers + 1) * lanes_),
      random_(4 * lanes_) {
  const auto to_offset = [&](Register& number) { number *= static_cast<Register>(lanes_); };
  for (auto* code : {&program_.setup, &program_.body}) {
    for (Instruction& instruction : *code) {
      to_offset(instruction.result);
      std::ranges::for_each(instruction.operands, to_offset);
    }
  }
  std::ranges::for_each(program_.guards, to_offset);
  for (const auto& [number, value] : program_.constants) std::fill_n(input(number), lanes_, value);
}

void Machine::prepare() {
  if (lanes_ == 1) return interpret(program_.setup, program_.columns, registers_.data());
  call(program_.setup, {}, 1, 0, 0);
}

void Machine::count_interpreted_run() {
  if (runs_until_native_ == 0) return;
  if (--runs_until_native_ > 0) return;
#ifdef TERCAFS_NATIVE_CODE
  native_ = generate_native_code(program_, lanes_);
  if (lanes_ > 1) scratch_.resize(program_.registers * NativeCode::kLanesACall);
#endif
}

void Machine::run_lanes() {
  if (native_.run != nullptr) {
    for (std::size_t lane = 0; lane < lanes_; lane += NativeCode::kLanesACall)
      if (live_.has_any(lane, NativeCode::kLanesACall)) native_.run(&registers_[lane], scratch_.data());
    return;
  }
  if (lanes_ == 1)
    interpret(program_.body, program_.columns, registers_.data());
  else
    call(program_.body, {}, 1, 0, 0);
  count_interpreted_run();
}

KernelResult Machine::repeat(std::uint64_t times, double low, double high) {
  if (lanes_ > 1 && native_.run == nullptr && runs_until_native_ == 0)
    return call(program_.body, program_.guards, times, low, high);

  KernelResult result;
  const auto holds = [&](Register guard) {
    return registers_[guard] >= low && std::abs(registers_[guard]) <= high;
  };
  for (; result.repeats < times && result.flagged.empty(); ++result.repeats) {
    run();
    if (lanes_ > 1)
      result.flagged = call({}, program_.guards, 1, low, high).flagged;
    else if (!std::ranges::all_of(program_.guards, holds))
      result.flagged = live_;
  }
  return result;
}

void Machine::load(std::size_t lane, std::span<const double> values) {
  for (std::size_t i = 0; i < values.size(); ++i) input(i)[lane] = values[i];
}

void Machine::seed(std::size_t lane, const RandomStream& stream) {
  for (std::size_t i = 0; i < 4; ++i) random_[i * lanes_ + lane] = stream.state()[i];
}

Evaluator::Evaluator(const Graph& graph, std::size_t inputs, const Nodes& outputs)
    : machine_(evaluating_machine(graph, inputs, outputs)), results_(outputs.size()) {
  machine_.prepare();
}

const std::vector<double>& Evaluator::operator()(std::span<const double> inputs) {
  machine_.load(0, inputs);
  machine_.run();
  for (std::size_t i = 0; i < results_.size(); ++i) results_[i] = machine_.output(i)[0];
  return results_;
}

}  // namespace tercafs
