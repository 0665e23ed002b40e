#pragma once

#include <string>

#include "common/text.hpp"

namespace tercafs {

/// A new file in the system's temporary folder, removed on destruction.
class TemporaryFile {
 public:
  TemporaryFile();
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
  int descriptor_;
};

struct ProcessResult {
  bool started = false;
  int status = 0;  ///< the exit code, or 128 plus the signal
  std::string output{}, errors{};
};

/// Runs a program from the PATH, with no shell and no input, and waits for it.
ProcessResult run_process(Strings command);

}  // namespace tercafs
