#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "common/text.hpp"

namespace tercafs {

/// A text file being parsed, and what is wrong with it. A place in the file is any view into its lines, so
/// a parser needs no line or column counters.
class Source {
 public:
  Source(std::string name, std::string bytes);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::vector<std::string_view>& lines() const { return lines_; }
  /// Counted from 1.
  [[nodiscard]] std::size_t line_number(std::string_view place) const;

  /// Records an error and carries on, up to a hundred of them.
  void error(std::string_view place, std::string_view message);
  void warn(std::string_view place, std::string_view message);
  /// Records an error and throws.
  [[noreturn]] void fail(std::string_view place, std::string_view message);
  /// Throws one InputError with every error, in the order of the file.
  void throw_if_errors();
  [[nodiscard]] const Strings& warnings() const { return warnings_; }

  /// "file:line:column: message", then the line and a caret.
  [[nodiscard]] std::string describe(std::string_view place, std::string_view message) const;

 private:
  [[noreturn]] void throw_errors();

  std::string name_;
  std::string text_;
  std::vector<std::string_view> lines_;
  std::vector<std::pair<const char*, std::string>> errors_;
  Strings warnings_;
};

}  // namespace tercafs
