#pragma once

#include <span>
#include <string_view>

namespace tercafs {

struct Subprogram {
  std::string_view name, folder, calls, job;
};

/// The 35 subprograms of 1970, in the order of their phases.
std::span<const Subprogram> subprograms();

}  // namespace tercafs
