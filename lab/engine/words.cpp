#include "cli/words.hpp"

#include <algorithm>

namespace tercafs::cli {

std::vector<GivenOption> split_options(const Command& command, const Strings& words) {
  const Options options = command.all_options();
  std::vector<GivenOption> given;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!words[i].starts_with("--")) {
      given.push_back({.value = words[i]});
      continue;
    }
    const std::string name = words[i].substr(2);
    const auto option = std::ranges::find(options, name, &Option::name);
    if (option == options.end()) refuse_unknown_option(command, words[i]);
    const bool has_value = !option->value.empty() && i + 1 < words.size();
    given.push_back({name, has_value ? words[++i] : ""});
  }
  return given;
}

}  // namespace tercafs::cli
