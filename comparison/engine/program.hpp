#pragma once

#include <array>
#include "comparison/engine/graph.hpp"

namespace tercafs {

using Register = std::uint32_t;

struct Instruction {
  Op op{};
  Register result = 0;
  std::array<Register, 4> operands{};
};

/// What to compute from a graph. Input i is register i.
struct Task {
  std::size_t inputs = 0;
  std::vector<std::size_t>
      varying{};  ///< inputs that the caller changes between runs; the rest are parameters
  std::vector<std::pair<std::size_t, Node>> updates{};  ///< inputs that each run replaces
  Nodes outputs{};
  Nodes guards{};  ///< values that Machine::repeat watches
};

/// Straight-line code over registers, each of which holds one value for every run of a batch.
struct Program {
  std::size_t registers = 0;
  std::vector<std::pair<Register, double>> constants{};
  std::vector<Instruction> setup{};  ///< whatever depends on parameters only
  std::vector<Instruction> body{};
  std::vector<Register> outputs{}, guards{};
  DataColumns columns{};
  std::size_t inputs = 0;
};

Program compile(const Graph& graph, const Task& task);

}  // namespace tercafs
