#include "common/io/process.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "common/errors.hpp"

namespace tercafs {
namespace {

std::string read_to_end(int descriptor) {
  std::string text;
  std::array<char, 65536> buffer{};
  for (;;) {
    const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
    if (count == 0 || (count < 0 && errno != EINTR)) return text;
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
  }
}

}  // namespace

TemporaryFile::TemporaryFile() : file_(std::tmpfile(), std::fclose) {
  if (!file_) throw SystemError(fmt::format("cannot make a temporary file: {}", std::strerror(errno)));
}

int TemporaryFile::descriptor() const { return ::fileno(file_.get()); }

ProcessResult run_process(Strings command, const TemporaryFile& input) {
  const TemporaryFile errors;
  std::array<int, 2> output{};
  if (::pipe(output.data()) != 0)
    throw SystemError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));
  ::lseek(input.descriptor(), 0, SEEK_SET);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.descriptor(), STDERR_FILENO);
  posix_spawn_file_actions_addclose(&actions, output[0]);
  std::vector<char*> arguments;
  for (auto& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  pid_t child = 0;
  const int refusal =
      ::posix_spawnp(&child, command.at(0).c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  ::close(output[1]);
  ProcessResult result{.started = refusal == 0, .output = read_to_end(output[0])};
  ::close(output[0]);
  if (!result.started) return {.errors = std::strerror(refusal)};
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  ::lseek(errors.descriptor(), 0, SEEK_SET);
  result.errors = read_to_end(errors.descriptor());
  return result;
}

}  // namespace tercafs
