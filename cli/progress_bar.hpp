#pragma once

#include "common/parallel.hpp"

namespace tercafs::cli {

/// Draws a bar on a terminal once the work proves slow, and wipes it when the work is done.
Progress progress_bar();

}  // namespace tercafs::cli
