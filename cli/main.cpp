#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "cli/commands.hpp"
#include "common/errors.hpp"
#include "comparison/engine/kernel.hpp"

namespace tercafs::cli {
namespace {

int print(std::string_view text) {
  fmt::print("{}", text);
  return kDone;
}

int dispatch(Strings words) {
  constexpr std::string_view kVersion = "tercafs " TERCAFS_VERSION "\n";
  if (words.empty()) throw InputError("a command is missing\n\n" + general_help());
  if (words[0] == "help" && words.size() == 2) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") return print(general_help());
  if (words[0] == "--version") return print(kVersion);
  if (const char* const target = std::getenv("TERCAFS_VECTOR_TARGET")) force_vector_target(target);
  Strings names;
  for (const Command& command : commands()) names.emplace_back(command.name);
  const auto found = find_name(names, words[0] == "analyze" ? "analyse" : words[0]);
  if (!found)
    throw InputError(fmt::format("unknown command '{}'{}; see tercafs --help", shorten(words[0]),
                                 did_you_mean(words[0], names)));
  const Command& command = commands()[*found];
  const Arguments arguments(command, {words.begin() + 1, words.end()});
  if (arguments.has("help")) return print(help_for(command));
  return arguments.has("version") ? print(kVersion) : command.run(arguments);
}

/// Whether all that was printed has arrived. A file may say no only when it is synced or closed.
bool finish_printing() {
  const bool flushed = std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
  struct stat output{};
  if (::fstat(STDOUT_FILENO, &output) != 0) return flushed;
  if (S_ISFIFO(output.st_mode) || S_ISSOCK(output.st_mode)) return true;  // a reader such as head may leave
  if (!flushed || !S_ISREG(output.st_mode)) return flushed;
  const bool synced = ::fsync(STDOUT_FILENO) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
  return synced && ::close(STDOUT_FILENO) == 0;
}

int fail(const char* message, ExitCode code) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s\n", message);
  return code;
}

}  // namespace
}  // namespace tercafs::cli

int main(int argc, char** argv) {
  using namespace tercafs::cli;
  // A closed pipe or a file-size limit then shows as a failed write, and cannot kill the run half-way.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    const int code = dispatch({argv + 1, argv + argc});
    return finish_printing() ? code : fail("cannot write to the standard output", kSystemFailed);
  } catch (const tercafs::InputError& error) {
    return fail(error.what(), kBadInput);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", kSystemFailed);
  } catch (const std::exception& error) {
    return fail(error.what(), kSystemFailed);
  }
}
