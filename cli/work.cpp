#include "cli/work.hpp"

#include <charconv>

namespace tercafs::cli {

std::uint64_t seed_of(const Arguments& arguments) {
  // A seed may have more digits than a double holds.
  const std::string text = arguments.text("seed", "1");
  std::uint64_t seed = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  return error == std::errc{} && *end == '\0' ? seed : arguments.serial("seed", 1);
}

std::size_t threads_of(const Arguments& arguments) {
  return arguments.has("threads") ? arguments.count("threads", 1, 1, 1024) : available_threads();
}

}  // namespace tercafs::cli
