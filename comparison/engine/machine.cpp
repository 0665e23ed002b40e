#include "comparison/engine/machine.hpp"

#include <algorithm>

namespace tercafs {

Machine::Machine(Program program, std::size_t runs)
    : program_(std::move(program)),
      lanes_(runs > kNarrowBatch ? kWideBatch : kNarrowBatch),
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

void Machine::load(std::size_t lane, std::span<const double> values) {
  for (std::size_t i = 0; i < values.size(); ++i) input(i)[lane] = values[i];
}

void Machine::seed(std::size_t lane, const RandomStream& stream) {
  for (std::size_t i = 0; i < 4; ++i) random_[i * lanes_ + lane] = stream.state()[i];
}

Evaluator::Evaluator(const Graph& graph, std::size_t inputs, const Nodes& outputs)
    : machine_(compile(graph, {.inputs = inputs, .outputs = outputs}), 1), results_(outputs.size()) {}

const std::vector<double>& Evaluator::operator()(std::span<const double> inputs) {
  machine_.load(0, inputs);
  machine_.prepare();  // with no input marked as varying, this is the whole program
  for (std::size_t i = 0; i < results_.size(); ++i) results_[i] = machine_.output(i)[0];
  return results_;
}

}  // namespace tercafs
