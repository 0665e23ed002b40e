#pragma once

#include "api/command.hpp"

namespace tercafs::cli {

using api::Command;
using api::Option;

// These two are about the program itself, so the library lacks them.
Command lab_command();
Command manual_command();

/// In the order that --help shows them.
const std::vector<Command>& commands();

std::string general_help();
std::string help_for(const Command& command);

}  // namespace tercafs::cli
