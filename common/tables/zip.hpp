#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "common/io/text_file.hpp"

namespace tercafs {

/// The members of a zip archive in memory. Throws an InputError, which lacks the file's name, if it is
/// damaged.
class ZipArchive {
 public:
  /// For all the members that are read, together.
  static constexpr std::size_t kMostUnpacked = 64 * kMegabyte;

  /// `bytes` must outlive the archive.
  explicit ZipArchive(std::string_view bytes);

  /// By its path in any letter case. None if there is no such member.
  std::optional<std::string> unpack(std::string_view path);

 private:
  struct Member {
    std::size_t method = 0, checksum = 0, size = 0, offset = 0;
  };

  [[nodiscard]] std::string_view slice(std::size_t at, std::size_t size) const;
  [[nodiscard]] std::size_t number(std::size_t at, std::size_t size) const;
  std::size_t list_member(std::size_t at);

  std::string_view bytes_;
  std::map<std::string, Member> members_;
  std::size_t room_ = kMostUnpacked;
};

}  // namespace tercafs
