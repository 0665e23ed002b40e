#include "plots/lettering.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/io/text_file.hpp"

namespace tercafs {

double text_width(std::string_view text) {
  const auto capitals = std::ranges::count_if(text, [](char c) { return c >= 'A' && c <= 'Z'; });
  return kCharacterWidth * static_cast<double>(character_count(text)) + 1.2 * static_cast<double>(capitals);
}

std::string fitted(std::string_view text, double pixels) {
  std::size_t count = std::min<std::size_t>(character_count(text), 200);
  while (count > 4 && text_width(shorten(text, count)) > pixels) --count;
  return shorten(text, count);
}

std::string gnuplot_string(std::string_view text) {
  std::string plain = printable(text);
  // gnuplot copies "&#" into an SVG unescaped and reads "\U+" as a code, unless a zero-width space parts
  // them.
  plain = replace_all(replace_all(plain, "&#", "&\u200B#"), "\\U", "\\\u200BU");
  // It also reads a string that opens with a doubled quote as an empty one.
  return fmt::format("'{}{}'", plain.starts_with('\'') ? "\u200B" : "", replace_all(plain, "'", "''"));
}

std::string tick_list(const Scale& scale) {
  Strings ticks;
  for (const Tick& tick : scale.ticks())
    ticks.push_back(fmt::format("{} {}", gnuplot_string(replace_all(tick.label, "%", "%%")),
                                std::clamp(tick.at, 0.0, 1.0)));
  return fmt::format("({})", ticks.empty() ? "'' 0" : join(ticks));
}

}  // namespace tercafs
