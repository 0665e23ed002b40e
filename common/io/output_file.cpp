#include "common/io/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "common/errors.hpp"

namespace tercafs {
namespace {

[[noreturn]] void cannot_write(const std::filesystem::path& path, int cause) {
  throw SystemError(fmt::format("cannot write {}: {}", path.string(), std::strerror(cause)));
}

}  // namespace

Descriptor::Descriptor(const std::filesystem::path& path, int flags)
    : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
  if (number_ < 0) cannot_write(path, errno);
}

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

int Descriptor::sync_and_close() {
  int cause = EINTR;
  while (cause == EINTR) cause = ::fsync(number_) == 0 ? 0 : errno;
  if (cause == EINVAL || cause == ENOTSUP || cause == ENOSYS) cause = 0;  // it has no way to sync
  if (::close(std::exchange(number_, -1)) != 0 && cause == 0 && errno != EINTR) cause = errno;
  return cause;
}

OutputFile::OutputFile(std::filesystem::path path, Mode mode)
    : path_(std::move(path)),
      descriptor_(std::in_place, path_, O_WRONLY | O_CREAT | (mode == Mode::append ? O_APPEND : O_TRUNC)) {}

void OutputFile::write(std::string_view text) {
  buffer_.append(text);
  if (buffer_.size() >= 1U << 16U) flush();
}

void OutputFile::flush() {
  if (!descriptor_) return;
  const off_t whole = ::lseek(descriptor_->get(), 0, SEEK_END);
  for (std::string_view left = buffer_; !left.empty();) {
    const ssize_t written = ::write(descriptor_->get(), left.data(), left.size());
    if (written >= 0) {
      left.remove_prefix(static_cast<std::size_t>(written));
    } else if (const int cause = errno; cause != EINTR) {
      std::error_code ignored;
      std::filesystem::resize_file(path_, static_cast<std::uintmax_t>(whole), ignored);
      cannot_write(path_, cause);
    }
  }
  buffer_.clear();
}

void OutputFile::close() {
  flush();
  if (const int cause = descriptor_ ? descriptor_->sync_and_close() : 0) cannot_write(path_, cause);
}

std::string text_written_by(const std::function<void(OutputFile&)>& writer) {
  OutputFile file;
  writer(file);
  return std::move(file.buffer_);
}

}  // namespace tercafs
