#pragma once

#include "cli/arguments.hpp"

namespace tercafs::cli {

struct GivenOption {
  std::string name{};   ///< empty for an operand
  std::string value{};  ///< empty for a switch
};

/// The options and operands of a command line, in order. The terminal and the lab each have their own.
std::vector<GivenOption> split_options(const Command& command, const Strings& words);

[[noreturn]] void refuse_unknown_option(const Command& command, const std::string& word);

}  // namespace tercafs::cli
