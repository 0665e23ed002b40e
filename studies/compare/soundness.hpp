#pragma once

#include "studies/compare/compare.hpp"

namespace tercafs {

/// Sets a fitted standing's `soundness`, `doubt` and `explained`.
void judge_fit(Standing& standing);

const char* soundness_word(Soundness soundness);

}  // namespace tercafs
