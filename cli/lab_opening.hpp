#pragma once

#include "cli/arguments.hpp"

namespace tercafs::cli {

/// The JSON that makes the lab open on the deck or model of the first operand: an `Opening` of
/// lab/src/protocol.ts, or null. It has no character that could end an HTML element. Throws an InputError
/// where `run` or `model` would.
std::string lab_opening(const Arguments& arguments);

}  // namespace tercafs::cli
