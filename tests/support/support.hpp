#pragma once

#include <fmt/format.h>

#include <filesystem>
#include <string>

#include "common/deck/deck.hpp"
#include "common/errors.hpp"
#include "common/io/process.hpp"
#include "common/tables/table.hpp"
#include "common/text.hpp"
#include "tests/support/catch.hpp"

namespace tercafs::test {

using Catch::Contains;
namespace fs = std::filesystem;

inline Approx near(double expected, double relative = 1e-12, double absolute = 0) {
  return Approx(expected).epsilon(relative).margin(absolute);
}

inline std::string source_file(const std::string& path) { return TERCAFS_SOURCE "/" + path; }
/// Public data that is no part of the project. Empty, and the test marked as skipped, if it is absent.
std::string outside_file(const std::string& path);
/// Whether a peer program is installed. If it is not, the test is marked as skipped.
bool have_program(const std::string& name);

std::string contents(const fs::path& path);
Deck deck_from(const std::string& cards);

/// The message of the InputError that `action` throws, or "no error".
std::string refusal(const auto& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

/// For a script: copies the program here, and sets $as_user to what runs it without root's rights.
inline const std::string kAsOrdinaryUser = R"sh(cp "$(command -v tercafs)" .; chmod 777 .; as_user=
  ((EUID)) || as_user="setpriv --reuid=nobody --regid=nogroup --clear-groups"
)sh";

/// An empty folder to run the program in, as a user would.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  /// Runs a bash script here, with tercafs on the PATH and the project's data folder at hand.
  ProcessResult shell(const std::string& script) const;  // NOLINT(modernize-use-nodiscard)
  /// Runs a script that must succeed, and returns what it printed.
  std::string ok(const std::string& script) const;  // NOLINT(modernize-use-nodiscard)
  /// Runs a script that must exit with `status`, and returns its messages.
  std::string fails(int status, const std::string& script) const;  // NOLINT(modernize-use-nodiscard)

  void write(const std::string& name, const std::string& text) const;
  [[nodiscard]] std::string read(const std::string& name) const { return contents(path / name); }
  [[nodiscard]] bool has(const std::string& name) const { return fs::exists(path / name); }
  /// A column of numbers from a CSV file.
  [[nodiscard]] std::vector<double> column(const std::string& file, const std::string& name) const;

  fs::path path;
};

}  // namespace tercafs::test
