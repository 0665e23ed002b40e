#pragma once

#include "comparison/analysis/continuation/curve.hpp"

// Where on a branch the growth of a mode passes 0.
namespace tercafs::steady {

struct Crossing {
  Sample sample;
  bool abrupt = false;
};

/// A growth that nears 0 and turns back may have crossed it twice between samples. A golden-section search
/// for its extreme adds a sample on the other side, if there is one.
void search_dip(const Curve& curve, std::vector<Sample>& samples, std::size_t middle, std::size_t mode);

/// Whether the growth has the other sign at the next sample at which it is not 0.
bool changes_sign(const std::vector<Sample>& samples, std::size_t from, std::size_t mode);

/// Where a mode's growth passes 0 between two samples. Nothing if it passes through infinity instead.
std::optional<Crossing> locate(const Curve& curve, Sample a, Sample b, std::size_t mode);

}  // namespace tercafs::steady
