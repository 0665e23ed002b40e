#include "common/io/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <filesystem>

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

TemporaryFile::TemporaryFile()
    : path_(absolute(std::filesystem::temp_directory_path() / "tercafs-XXXXXX")),
      descriptor_(::mkstemp(path_.data())) {
  if (descriptor_ < 0)
    throw SystemError(fmt::format("cannot make the temporary file {}: {}", path_, std::strerror(errno)));
}

TemporaryFile::~TemporaryFile() {
  ::close(descriptor_);
  ::unlink(path_.c_str());
}

ProcessResult run_process(Strings command) {
  const TemporaryFile errors;
  std::array<int, 2> output{};
  if (::pipe(output.data()) != 0)
    throw SystemError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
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
