#pragma once

#include <cstdio>
#include <memory>
#include <string>

#include "common/text.hpp"

namespace tercafs {

/// A file without a name, gone when it is closed.
class TemporaryFile {
 public:
  TemporaryFile();
  [[nodiscard]] int descriptor() const;

 private:
  std::unique_ptr<FILE, int (*)(FILE*)> file_;
};

struct ProcessResult {
  bool started = false;
  int status = 0;  ///< the exit code, or 128 plus the signal
  std::string output{}, errors{};
};

/// Runs a program from the PATH, with no shell, and waits for it.
ProcessResult run_process(Strings command, const TemporaryFile& input = {});

}  // namespace tercafs
