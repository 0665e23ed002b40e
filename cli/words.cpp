#include "cli/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options.hpp>

#include "common/errors.hpp"

namespace tercafs::cli {

api::Call parse_words(const api::Command& command, const Strings& words) {
  namespace po = boost::program_options;
  po::options_description known;
  for (const api::Option& option : command.all_options()) {
    const std::string name = option.name == "help" ? "help,h" : std::string(option.name);
    if (option.value.empty())
      known.add_options()(name.c_str(), "");
    else
      known.add_options()(name.c_str(), po::value<std::string>(), "");
  }
  try {
    // Guessing from a prefix would let a new option break an old script.
    constexpr int kStyle = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    const po::parsed_options parsed = po::command_line_parser(words).options(known).style(kStyle).run();
    api::Call call;
    for (const po::option& option : parsed.options) {
      const std::string value = option.value.empty() ? "" : option.value[0];
      option.string_key.empty() ? call.operands.push_back(value)
                                : call.options.push_back({option.string_key, value});
    }
    return call;
  } catch (const po::unknown_option& error) {
    command.refuse_unknown_option(error.get_option_name());
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

std::string command_line(const api::Command& command, const Strings& words) {
  std::string line = fmt::format("tercafs {}", command.name);
  for (const auto& word : words) {
    const bool plain = !word.empty() && std::ranges::all_of(word, [](char c) {
      return is_name_char(c) || is_one_of(c, "-+=.,:/");
    });
    line += plain ? " " + word : fmt::format(" '{}'", replace_all(word, "'", "'\\''"));
  }
  return line;
}

}  // namespace tercafs::cli
