#pragma once

#include <span>

#include "comparison/engine/program.hpp"

namespace tercafs {

/// Runs code for a single run, whose registers are plain numbers. Random draws are for batches only.
void interpret(std::span<const Instruction> code, const DataColumns& columns, double* registers);

}  // namespace tercafs
