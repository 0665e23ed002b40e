#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace tercafs {

/// Bad input or usage: exit code 2, and nothing is written.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The disk or gnuplot failed: exit code 1.
class SystemError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class StopReason {
  none,
  lethal,
  overflow,
  negative,
  undefined,
  event_cap,
  step_cap,
  stiff,
  animal_cap,
  invalid
};

/// The word for a reason in a `status` column.
std::string_view status_word(StopReason reason);

/// Why a simulation ended before its end time. A stop is a result, not an exception: exit code 3.
struct Stop {
  StopReason reason = StopReason::none;
  double time = 0;
  std::string message{};  ///< the cause, the time and a remedy

  explicit operator bool() const { return reason != StopReason::none; }
};

}  // namespace tercafs
