#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/range.hpp"
#include "common/text.hpp"

namespace tercafs::cli {

struct Option {
  std::string_view name{};
  std::string_view value{};  ///< empty for a switch; words parted by | are the only ones allowed
  std::string_view help{};
  bool repeatable = false;
};
using Options = std::vector<Option>;

class Arguments;

/// Parsing, --help, the man page and shell completion all draw on this.
struct Command {
  std::string_view name{};
  std::string_view operands{};  ///< such as "MODEL DATA", "[DECK]" or "DIR..."
  std::string_view summary{};
  std::vector<Options> options{};
  Strings examples{};
  int (*run)(const Arguments&) = nullptr;

  [[nodiscard]] std::string usage() const;
  /// With --quiet, --help and --version, which every command takes.
  [[nodiscard]] Options all_options() const;
};

/// A parsed command line. Every method throws an InputError that names the option if its value is bad.
class Arguments {
 public:
  static constexpr double kLargestWhole = 9e15;

  Arguments(const Command& command, const Strings& words);

  [[nodiscard]] const Command& command() const { return command_; }
  [[nodiscard]] const Strings& operands() const { return operands_; }
  /// As a shell would take it.
  [[nodiscard]] const std::string& command_line() const { return command_line_; }

  [[nodiscard]] bool has(std::string_view option) const { return values_.contains(option); }
  [[nodiscard]] const Strings& all(std::string_view option) const;
  [[nodiscard]] std::string text(std::string_view option, std::string_view otherwise = "") const;
  [[nodiscard]] std::optional<double> number(std::string_view option, Range range) const;
  [[nodiscard]] std::size_t count(std::string_view option, std::size_t otherwise, double least = 1,
                                  double most = kLargestWhole) const;
  /// A seed or a stream, which has 64 bits even where a count has 32.
  [[nodiscard]] std::uint64_t serial(std::string_view option, std::uint64_t otherwise) const;
  /// The values of a repeatable option, each also split at commas.
  [[nodiscard]] Strings list(std::string_view option) const;
  /// The values of a repeatable NAME=VALUE option.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> pairs(std::string_view option) const;

  /// Refuses any of these options, which do not apply to `what`, rather than ignore them.
  void refuse(const Options& options, std::string_view what) const;

 private:
  const Command& command_;
  Strings operands_;
  std::map<std::string, Strings, std::less<>> values_;
  std::string command_line_;
};

}  // namespace tercafs::cli
