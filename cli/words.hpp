#pragma once

#include "api/command.hpp"

namespace tercafs::cli {

/// The operands and options among the words after a command's name. Throws an InputError.
api::Call parse_words(const api::Command& command, const Strings& words);

/// The whole line, as a shell would take it.
std::string command_line(const api::Command& command, const Strings& words);

}  // namespace tercafs::cli
