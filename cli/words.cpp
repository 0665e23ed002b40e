#include "cli/words.hpp"

#include <boost/program_options.hpp>

#include "common/errors.hpp"

namespace tercafs::cli {

std::vector<GivenOption> split_options(const Command& command, const Strings& words) {
  namespace po = boost::program_options;
  po::options_description known;
  for (const Option& option : command.all_options()) {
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
    std::vector<GivenOption> given;
    for (const po::option& option : parsed.options)
      given.push_back({option.string_key, option.value.empty() ? "" : option.value[0]});
    return given;
  } catch (const po::unknown_option& error) {
    refuse_unknown_option(command, error.get_option_name());
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

}  // namespace tercafs::cli
