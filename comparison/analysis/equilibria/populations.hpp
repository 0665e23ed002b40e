#pragma once

#include "comparison/language/model.hpp"

namespace tercafs::steady {

/// Whether the variables are populations, though the file may not say so: nothing starts below 0, nothing but
/// a fixed harvest takes a variable there, and no variable has a mirror image there.
bool looks_like_populations(const Model& model);

}  // namespace tercafs::steady
