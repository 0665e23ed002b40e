#pragma once

#include <string>
#include <string_view>

namespace tercafs {

/// A model's text in the form that tells whether two models are the same: for resuming a sweep, and for
/// knowing a copy of a built-in model. It is the text that release 1.0.0 had, so what that release saved
/// still matches.
std::string identifying_text(std::string_view text);

}  // namespace tercafs
