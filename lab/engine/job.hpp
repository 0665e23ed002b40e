#pragma once

#include <emscripten/val.h>

#include "api/command.hpp"

// A `Job` of lab/src/protocol.ts, as the library takes it.
namespace tercafs::lab {

using emscripten::val;

/// The job's files and no disk, one thread, and progress shown on the page.
api::Context context_of(const val& job);

/// Throws an InputError unless the job suits the command.
api::Call call_of(const val& job, const api::Command& command);

}  // namespace tercafs::lab
