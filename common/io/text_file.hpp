#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace tercafs {

constexpr std::size_t kMegabyte = std::size_t{1} << 20U;

/// The bytes of a file. Throws an InputError, naming the file as a `kind`, if it is unreadable or too large.
std::string read_bytes(const std::filesystem::path& path, std::string_view kind, std::size_t limit);

/// UTF-8 with plain blanks and LF line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends.
/// Every reader goes through here, so that the way a file was saved never matters.
std::string decode_text(std::string bytes, std::string_view name);

/// One line of valid UTF-8 from any bytes, such as a file's name. Control characters become blanks.
std::string printable(std::string_view bytes);

/// The lines of decoded text. Refuses a file that is blank, or beyond the limits on lines.
std::vector<std::string_view> text_lines(std::string_view text, std::string_view name);

}  // namespace tercafs
