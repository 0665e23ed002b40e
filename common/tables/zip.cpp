#include "common/tables/zip.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <boost/crc.hpp>
#include <cstdint>

#include "common/errors.hpp"
#include "common/text.hpp"

// The offsets are those of PKWARE's APPNOTE, section 4.3. Boost's zlib is all headers, so nothing is linked.
namespace tercafs {
namespace {

constexpr std::size_t kSeeZip64 = 0xFFFFFFFF;
constexpr std::size_t kStored = 0;
constexpr std::size_t kDeflated = 8;

InputError damaged_archive() { return InputError{"the workbook is damaged or cut short; save it again"}; }

/// At most `size` bytes, whatever the stream holds.
std::string inflated(std::string_view packed, std::size_t size) {
  namespace zlib = boost::beast::zlib;
  std::string text(size, '\0');
  zlib::z_params buffers;
  buffers.next_in = packed.data();
  buffers.avail_in = packed.size();
  buffers.next_out = text.data();
  buffers.avail_out = text.size();
  boost::beast::error_code judged_by_checksum;
  zlib::inflate_stream().write(buffers, zlib::Flush::finish, judged_by_checksum);
  text.resize(buffers.total_out);
  return text;
}

}  // namespace

std::string_view ZipArchive::slice(std::size_t at, std::size_t size) const {
  if (at > bytes_.size() || size > bytes_.size() - at) throw damaged_archive();
  return bytes_.substr(at, size);
}

std::size_t ZipArchive::number(std::size_t at, std::size_t size) const {
  const auto field = slice(at, size);
  std::uint64_t value = 0;
  for (std::size_t i = size; i-- > 0;) value = value << 8U | static_cast<unsigned char>(field[i]);
  return static_cast<std::size_t>(std::min<std::uint64_t>(value, kSeeZip64));
}

/// Reads one entry of the directory, and returns where the next starts.
std::size_t ZipArchive::list_member(std::size_t at) {
  Member member{.method = number(at + 10, 2),
                .checksum = number(at + 16, 4),
                .size = number(at + 24, 4),
                .offset = number(at + 42, 4)};
  std::size_t packed_size = number(at + 20, 4);
  const auto path = slice(at + 46, number(at + 28, 2));
  const std::size_t extras = at + 46 + path.size();
  const std::size_t end = extras + number(at + 30, 2);

  for (std::size_t extra = extras; extra + 4 <= end; extra += 4 + number(extra + 2, 2)) {
    if (number(extra, 2) != 1) continue;
    std::size_t wide = extra + 4;  // Zip64's fields, which some writers use even for small members
    for (std::size_t* field : {&member.size, &packed_size, &member.offset}) {
      if (*field != kSeeZip64) continue;
      *field = number(wide, 8);
      wide += 8;
    }
  }
  members_[lower(replace_all(path, "\\", "/"))] = member;
  return end + number(at + 32, 2);
}

ZipArchive::ZipArchive(std::string_view bytes) : bytes_(bytes) {
  const std::size_t end = bytes.rfind("PK\5\6");
  if (end == std::string_view::npos) throw damaged_archive();
  std::size_t at = number(end + 16, 4);
  if (at == kSeeZip64 && end >= 20) at = number(number(end - 12, 8) + 48, 8);
  while (slice(at, 4) == "PK\1\2") at = list_member(at);
}

std::optional<std::string> ZipArchive::unpack(std::string_view path) {
  const auto found = members_.find(lower(path));
  if (found == members_.end()) return std::nullopt;
  const Member& member = found->second;
  if (member.size > room_)
    throw InputError(
        fmt::format("the workbook unpacks to more than the limit of {} MB; save the sheet as CSV",
                    kMostUnpacked / kMegabyte));
  room_ -= member.size;
  if (slice(member.offset, 4) != "PK\3\4" || (member.method != kStored && member.method != kDeflated))
    throw damaged_archive();

  const std::size_t start =
      member.offset + 30 + number(member.offset + 26, 2) + number(member.offset + 28, 2);
  std::string text = member.method == kStored ? std::string(slice(start, member.size))
                                              : inflated(slice(start, bytes_.size() - start), member.size);
  boost::crc_32_type checksum;
  checksum.process_bytes(text.data(), text.size());
  if (text.size() != member.size || checksum.checksum() != member.checksum) throw damaged_archive();
  return text;
}

}  // namespace tercafs
