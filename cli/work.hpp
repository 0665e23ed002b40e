#pragma once

#include <chrono>

#include "cli/arguments.hpp"
#include "common/parallel.hpp"

// What the commands that do long or random work share.
namespace tercafs::cli {

constexpr Option kSeedOption{"seed", "N", "Start of the random numbers (default: 1)"};
constexpr Option kThreadsOption{"threads", "N",
                                "Threads to use (default: all cores); results do not depend on it"};

std::uint64_t seed_of(const Arguments& arguments);
std::size_t threads_of(const Arguments& arguments);

/// Draws a bar on a terminal once the work proves slow, and wipes it when the work is done. The lab has its
/// own.
Progress progress_bar(const Arguments& arguments);

}  // namespace tercafs::cli
