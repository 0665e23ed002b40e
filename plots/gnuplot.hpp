#pragma once

#include <span>
#include <string>
#include <string_view>

#include "plots/figure.hpp"

namespace tercafs {

enum class ImageFormat { svg, png, pdf, gif };
std::string_view extension_of(ImageFormat format);

/// The bytes of an image. Throws a SystemError if gnuplot is missing or fails.
std::string render(const Figure& figure, ImageFormat format);
/// A GIF that shows the figures, all of one size, in turn.
std::string animate(std::span<const Figure> frames);

}  // namespace tercafs
