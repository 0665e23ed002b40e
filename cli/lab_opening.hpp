#pragma once

#include "api/job.hpp"

namespace tercafs::cli {

/// The JSON that makes the lab open on the deck or model that `operand` names: an `Opening` of
/// lab/src/protocol.ts, or null. It has no character that could end an HTML element. Throws an InputError
/// where `run` or `model` would.
std::string lab_opening(api::Job& job, const std::string& operand);

}  // namespace tercafs::cli
