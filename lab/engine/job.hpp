#pragma once

#include <emscripten/val.h>

#include "cli/arguments.hpp"
#include "plots/report.hpp"

namespace tercafs::lab {

using emscripten::val;

/// What the running command has said and published so far.
struct Outcome {
  bool wants_contents = false;
  Strings warnings{};
  Report report{};
  std::vector<std::pair<std::string, std::string>> files{};  ///< names, and any contents that are wanted
};
Outcome& outcome();

/// Starts afresh, in an empty folder.
void enter_empty_folder();
/// Puts a file there. Throws an InputError unless the name is a plain one.
void add_file(const std::string& name, std::string_view bytes);

/// Lays out the files of a `Job` in an empty folder, and reads its command line. Throws an InputError, also
/// if `only` names another command than the job's.
cli::Arguments begin_job(const val& job, std::string_view only = "");

}  // namespace tercafs::lab
