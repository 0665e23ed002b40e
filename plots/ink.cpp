#include "plots/ink.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace tercafs {
namespace {

struct Ink {
  unsigned colour;
  const char* dashes;
  int marker;
};

Ink ink_of(int ink) {
  // Okabe and Ito's palette, with an olive for their yellow, which is too pale for a line.
  static constexpr std::array<Ink, kInks> kPalette{{{0x0072B2, "solid", 7},
                                                    {0xD55E00, "(9,4)", 5},
                                                    {0x009E73, "(4,3)", 9},
                                                    {0xCC79A7, "(10,3,2,3)", 13},
                                                    {0xE69F00, "(16,4)", 11},
                                                    {0x56B4E9, "(12,3,4,3)", 15},
                                                    {0x333333, "(8,3,2,3,2,3)", 7},
                                                    {0x999933, "(3,6)", 5}}};
  if (ink < 0) return {ink == kBlack ? 0U : 0xA0A0A0U, "solid", 7};
  return kPalette[static_cast<std::size_t>(ink % kInks)];
}

}  // namespace

std::string ink_colour(int ink, double strength) {
  const auto channel = [&](unsigned shift) {
    return std::lround(255 - strength * (255 - (ink_of(ink).colour >> shift & 0xFFU)));
  };
  return fmt::format("#{:02X}{:02X}{:02X}", channel(16), channel(8), channel(0));
}

std::string line_style(int ink, Stroke stroke, bool pen) {
  if (stroke >= Stroke::markers && stroke <= Stroke::dots) return "";
  if (pen) return fmt::format("lc rgb '{}' lw 1.2 dt solid", ink_colour(ink == kGrey ? kGrey : kBlack));
  const char* dashes = stroke == Stroke::own_dashes ? ink_of(ink).dashes
                       : stroke == Stroke::dashed   ? "(5,4)"
                                                    : "solid";
  return fmt::format("lc rgb '{}' lw {} dt {}", ink_colour(ink), stroke == Stroke::thin ? 1 : 2, dashes);
}

std::string marker_style(int ink, Stroke stroke) {
  const int marker = ink_of(ink).marker;
  switch (stroke) {
    case Stroke::markers: return fmt::format("pt {} ps 1", marker);
    case Stroke::open_markers: return fmt::format("pt {} ps 1.2", marker - 1);
    case Stroke::small_open_markers: return fmt::format("pt {} ps 0.6", marker - 1);
    case Stroke::small_markers:
    case Stroke::line_and_markers: return fmt::format("pt {} ps 0.7", marker);
    case Stroke::dots: return fmt::format("pt {} ps 0.35", marker);
    default: return "";
  }
}

}  // namespace tercafs
