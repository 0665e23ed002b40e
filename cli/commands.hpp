#pragma once

#include "cli/arguments.hpp"

namespace tercafs::cli {

enum ExitCode { kDone = 0, kSystemFailed = 1, kBadInput = 2, kStopped = 3 };

Command run_command();
Command check_command();
Command punch_command();
Command plot_command();
Command explain_command();
Command model_command();
Command analyse_command();
Command agents_command();
Command fit_command();
Command compare_command();
Command audit_command();
Command sweep_command();
Command merge_command();
Command lab_command();
Command manual_command();

/// In the order that --help shows them.
const std::vector<Command>& commands();

std::string general_help();
std::string help_for(const Command& command);

}  // namespace tercafs::cli
