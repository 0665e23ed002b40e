#pragma once

#include <functional>
#include <string>

namespace tercafs {

/// While one exists, Ctrl-C or a TERM signal prints a message and ends the program at once with 128 plus the
/// signal, but never in the middle of `finish_first`.
class InterruptGuard {
 public:
  /// `empty_folder` and `lock_file` are removed on the way out.
  InterruptGuard(std::string message, std::string empty_folder, std::string lock_file);
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard();

  static void finish_first(const std::function<void()>& action);

 private:
  std::string message_, empty_folder_, lock_file_;
};

}  // namespace tercafs
