#pragma once

#include "comparison/language/statements.hpp"

namespace tercafs {

/// What the reactions change, each once and in the order of the model's columns: that of the init lines, and
/// then that of the reactions. The members of an array stay together and in order.
std::vector<Token> reactants_of(const ModelStatements& statements);

}  // namespace tercafs
