#pragma once

#include "comparison/language/model.hpp"

namespace tercafs {

/// A warning for each table that a run from `start` to `end` reads beyond its ends.
Strings table_warnings(const Model& model, double start, double end);

}  // namespace tercafs
