#pragma once

#include <string>
#include <string_view>

#include "plots/scale.hpp"

namespace tercafs {

constexpr double kCharacterWidth = 7.4;  // pixels

/// An estimate, in pixels.
double text_width(std::string_view text);
/// Shortened, if need be, to about that width.
std::string fitted(std::string_view text, double pixels);

/// A gnuplot string that is only ever text.
std::string gnuplot_string(std::string_view text);
/// A scale's ticks, as gnuplot lists them.
std::string tick_list(const Scale& scale);

}  // namespace tercafs
