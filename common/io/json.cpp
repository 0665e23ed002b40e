#include "common/io/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/io/text_file.hpp"
#include "common/text.hpp"

namespace tercafs {

std::string json_text(std::string_view bytes) {
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  std::string json = "\"";
  while (!bytes.empty()) {
    // A message can quote a file's name, which may be in any encoding.
    const auto run = static_cast<std::size_t>(std::ranges::find_if(bytes, is_ascii) - bytes.begin());
    if (run > 0)
      json += printable(bytes.substr(0, run));
    else if (bytes[0] < ' ' || is_one_of(bytes[0], "\"\\<>&"))
      json += fmt::format("\\u{:04x}", int{bytes[0]});
    else
      json += bytes[0];
    bytes.remove_prefix(std::max<std::size_t>(run, 1));
  }
  return json + '"';
}

std::string json_number(double value) { return std::isfinite(value) ? exact(value + 0.0) : "null"; }

}  // namespace tercafs
