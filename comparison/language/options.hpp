#pragma once

#include "comparison/language/model.hpp"
#include "comparison/language/tokens.hpp"

namespace tercafs {

/// One NAME=VALUE of an @ line. An option that only XPPAUT's display uses is ignored.
void apply_option(Model& model, Source& source, const Token& name, std::string_view text);

}  // namespace tercafs
