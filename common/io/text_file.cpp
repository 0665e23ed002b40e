#include "common/io/text_file.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <optional>

#include "common/errors.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

using namespace std::string_view_literals;

constexpr std::ptrdiff_t kMostLines = 2'000'000;
constexpr std::size_t kLongestLine = 100'000;

std::optional<std::string> to_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw SystemError(fmt::format("this system cannot convert {} text", encoding));
  std::string text;
  std::array<char, 4096> buffer{};
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  bool valid = true;
  while (valid && in_left > 0) {
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    valid =
        iconv(converter, &in, &in_left, &out, &out_left) != static_cast<std::size_t>(-1) || errno == E2BIG;
    text.append(buffer.data(), out);
  }
  iconv_close(converter);
  return valid ? std::optional(std::move(text)) : std::nullopt;
}

/// Text that is mostly ASCII shows UTF-16 by its zero bytes, even without a byte-order mark.
std::vector<const char*> likely_encodings(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return {"UTF-32"};
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return {"UTF-16"};
  const auto head = bytes.substr(0, 1024);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1U : 0U;
  if (zeros[1] > head.size() / 3) return {"UTF-16LE"};
  if (zeros[0] > head.size() / 3) return {"UTF-16BE"};
  return {"UTF-8", "WINDOWS-1252", "ISO-8859-1"};
}

bool is_control(char c) { return static_cast<unsigned char>(c) < 0x20 && c != '\n' && c != '\t'; }

}  // namespace

std::string read_bytes(const std::filesystem::path& path, std::string_view kind, std::size_t limit) {
  const auto refuse = [&](std::string_view cause) {
    return InputError(fmt::format("{}: cannot read this {}: {}", path.string(), kind, cause));
  };
  const auto too_large = fmt::format("it is larger than the limit of {} MB", limit / kMegabyte);
  std::error_code unknown;
  if (std::filesystem::is_directory(path, unknown)) throw refuse("it is a folder");
  if (const auto size = std::filesystem::file_size(path, unknown); !unknown && size > limit)
    throw refuse(too_large);
  std::ifstream file(path, std::ios::binary);
  if (!file) throw refuse(std::strerror(errno));
  std::string bytes;
  std::array<char, 65536> buffer{};
  while (file) {
    file.read(buffer.data(), buffer.size());
    bytes.append(buffer.data(), static_cast<std::size_t>(file.gcount()));
    if (bytes.size() > limit) throw refuse(too_large);  // a pipe has no size to ask for
  }
  if (file.bad()) throw refuse(std::strerror(errno));
  return bytes;
}

std::string decode_text(std::string bytes, std::string_view name) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError(fmt::format(
        "{}: this is a binary workbook, document or archive; save it as CSV or plain text", name));
  std::optional<std::string> text;
  for (const char* encoding : likely_encodings(bytes))
    if (!text) text = to_utf8(bytes, encoding);
  // Line ends, page breaks, the DOS end mark, byte-order marks, special spaces and the typeset minus.
  static constexpr std::array<std::array<std::string_view, 2>, 11> kPlainForms{{{"\r\r\n", "\n"},
                                                                                {"\r\n", "\n"},
                                                                                {"\r", "\n"},
                                                                                {"\f", ""},
                                                                                {"\x1A", ""},
                                                                                {"\uFEFF", ""},
                                                                                {"\u200B", ""},
                                                                                {"\u00A0", " "},
                                                                                {"\u202F", " "},
                                                                                {"\u2009", " "},
                                                                                {"\u2212", "-"}}};
  if (text)
    for (const auto& [from, to] : kPlainForms)
      if (text->find(from) != std::string::npos) text = replace_all(*text, from, to);
  if (!text) throw InputError(fmt::format("{}: this is a binary file, not text", name));
  if (const auto control = std::ranges::find_if(*text, is_control); control != text->end())
    throw InputError(
        fmt::format("{}:{}: this is a binary file, or text with a stray control character (code {})", name,
                    std::count(text->begin(), control, '\n') + 1, int{*control}));
  return std::move(*text);
}

std::string printable(std::string_view bytes) {
  std::string text(bytes);
  std::ranges::replace_if(
      text, [](char c) { return static_cast<unsigned char>(c) < 0x20 || c == 0x7F; }, ' ');
  if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) return text;
  return to_utf8(text, "UTF-8").value_or(to_utf8(text, "ISO-8859-1").value_or(""));
}

std::vector<std::string_view> text_lines(std::string_view text, std::string_view name) {
  if (trim(text, " \t\n").empty()) throw InputError(fmt::format("{}: the file is empty", name));
  if (std::ranges::count(text, '\n') > kMostLines)
    throw InputError(fmt::format("{}: the file is longer than the limit of {} lines", name, kMostLines));
  if (text.ends_with('\n')) text.remove_suffix(1);
  auto lines = split(text, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i)
    if (lines[i].size() > kLongestLine)
      throw InputError(
          fmt::format("{}:{}: the line is longer than the limit of {} bytes", name, i + 1, kLongestLine));
  return lines;
}

}  // namespace tercafs
