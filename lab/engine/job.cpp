#include "lab/engine/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/commands.hpp"
#include "common/io/output_file.hpp"

namespace tercafs::lab {
namespace {

const cli::Command& command_named(std::string_view name) {
  using namespace cli;
  static const std::vector<Command> commands{run_command(),    model_command(), analyse_command(),
                                             agents_command(), fit_command(),   compare_command(),
                                             audit_command()};
  const auto found = std::ranges::find(commands, name, &Command::name);
  if (found == commands.end()) throw InputError(fmt::format("the lab has no command '{}'", shorten(name)));
  return *found;
}

}  // namespace

Outcome& outcome() {
  static Outcome current;
  return current;
}

void enter_empty_folder() {
  namespace fs = std::filesystem;
  const fs::path folder = "/job";
  outcome() = {};
  fs::current_path("/");
  fs::remove_all(folder);
  fs::create_directory(folder);
  fs::current_path(folder);
}

void add_file(const std::string& name, std::string_view bytes) {
  const bool has_mark = std::ranges::any_of(name, [](char c) { return c == '\0' || is_one_of(c, "/\\"); });
  if (has_mark || trim(name, ".").empty())
    throw InputError(
        fmt::format("a file in the lab needs a plain name with no folder, not '{}'", shorten(name)));
  OutputFile file(name);
  file.write(bytes);
  file.close();
}

cli::Arguments begin_job(const val& job, std::string_view only) {
  enter_empty_folder();
  for (const val& file : emscripten::vecFromJSArray<val>(job["files"]))
    add_file(file["name"].as<std::string>(), file["bytes"].as<std::string>());

  const Strings words = emscripten::vecFromJSArray<std::string>(job["words"]);
  const cli::Command& command = command_named(words.empty() ? "" : words[0]);
  if (!only.empty() && command.name != only)
    throw InputError(fmt::format("this needs the command {}, not {}", only, command.name));
  cli::Arguments arguments(command, {words.begin() + 1, words.end()});
  arguments.refuse({{"help"}, {"version"}, {"out"}}, "the lab");
  return arguments;
}

}  // namespace tercafs::lab
