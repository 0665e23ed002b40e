#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace tercafs {

/// An open file descriptor, closed on destruction.
class Descriptor {
 public:
  /// Throws a SystemError that names the path.
  Descriptor(const std::filesystem::path& path, int flags);
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();
  [[nodiscard]] int get() const { return number_; }
  /// Waits for the disk and closes. Returns 0, or the errno of a failure, which NFS may report only now.
  [[nodiscard]] int sync_and_close();

 private:
  int number_;
};

/// A buffered file whose every failure is a SystemError. Text not yet flushed is dropped on destruction.
class OutputFile {
 public:
  enum class Mode { replace, append };
  explicit OutputFile(std::filesystem::path path, Mode mode = Mode::replace);

  void write(std::string_view text);
  /// Hands the buffer to the system. If that fails the file is cut back, so it never ends in half a write().
  void flush();
  /// Flushes, waits for the disk and closes. Only when this returns is the file known to be whole.
  void close();

 private:
  friend std::string text_written_by(const std::function<void(OutputFile&)>& writer);
  OutputFile() = default;

  std::filesystem::path path_;
  std::optional<Descriptor> descriptor_;  ///< none for a file in memory
  std::string buffer_;
};

/// Runs a writer on a file in memory.
std::string text_written_by(const std::function<void(OutputFile&)>& writer);

}  // namespace tercafs
