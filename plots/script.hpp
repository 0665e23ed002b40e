#pragma once

#include <array>
#include <string>
#include <vector>

#include "plots/figure.hpp"

namespace tercafs {

/// gnuplot commands, and the blocks of data that the last of them reads.
struct ScriptPart {
  using Rows = std::vector<std::array<double, 4>>;
  std::string commands{};
  std::vector<Rows> data{};
};

struct Script {
  double width = 0, height = 0;  ///< pixels
  std::vector<ScriptPart> parts{};
};

/// Lays a figure out, and says how to draw it on any terminal.
Script script_for(const Figure& figure);

}  // namespace tercafs
