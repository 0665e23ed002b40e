#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options.hpp>

#include "common/errors.hpp"

namespace tercafs::cli {
namespace {

namespace po = boost::program_options;

std::string shell_word(const std::string& word) {
  const bool plain = !word.empty() && std::ranges::all_of(word, [](char c) {
    return is_name_char(c) || is_one_of(c, "-+=.,:/");
  });
  return plain ? word : fmt::format("'{}'", replace_all(word, "'", "'\\''"));
}

std::vector<po::option> parse_words(const Command& command, const Strings& words) {
  po::options_description known;
  Strings names;
  for (const Option& option : command.all_options()) {
    names.push_back(fmt::format("--{}", option.name));
    const std::string name = option.name == "help" ? "help,h" : std::string(option.name);
    if (option.value.empty())
      known.add_options()(name.c_str(), "");
    else
      known.add_options()(name.c_str(), po::value<std::string>(), "");
  }
  try {
    // Guessing from a prefix would let a new option break an old script.
    constexpr int kStyle = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    return po::command_line_parser(words).options(known).style(kStyle).run().options;
  } catch (const po::unknown_option& error) {
    const std::string name = error.get_option_name();
    throw InputError(fmt::format("{} has no option {}{}; see tercafs {} --help", command.name, shorten(name),
                                 did_you_mean(name, names), command.name));
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

void check_value(const Option& option, std::string& value) {
  if (value.empty() || value.starts_with("--"))
    throw InputError(fmt::format("--{} needs a value: {}", option.name, option.value));
  const auto choices = split(option.value, '|');
  if (choices.size() == 1) return;
  value = lower(value);
  if (std::ranges::find(choices, value) == choices.end())
    throw InputError(fmt::format("--{} must be one of {}, not '{}'", option.name,
                                 replace_all(option.value, "|", ", "), shorten(value)));
}

}  // namespace

std::string Command::usage() const {
  return fmt::format("tercafs {}{}{} [options]", name, operands.empty() ? "" : " ", operands);
}

Options Command::all_options() const {
  Options all;
  for (const Options& group : options) all.insert(all.end(), group.begin(), group.end());
  all.insert(all.end(), {{"quiet", "", "Print only errors and warnings"},
                         {"help", "", "Show this help"},
                         {"version", "", "Show the version"}});
  return all;
}

Arguments::Arguments(const Command& command, const Strings& words)
    : command_(command), command_line_(fmt::format("tercafs {}", command.name)) {
  for (const auto& word : words) command_line_ += " " + shell_word(word);
  const Options options = command.all_options();
  for (po::option& given : parse_words(command, words)) {
    if (given.position_key >= 0) {
      operands_.push_back(given.value[0]);
      continue;
    }
    const Option& option = *std::ranges::find(options, given.string_key, &Option::name);
    if (has(option.name) && !option.repeatable && !option.value.empty())
      throw InputError(fmt::format("--{} is given twice", option.name));
    if (!option.value.empty()) check_value(option, given.value.at(0));
    values_[given.string_key].push_back(option.value.empty() ? "" : given.value[0]);
  }
  if (has("help") || has("version")) return;
  const auto expected = tercafs::words(command.operands);
  const auto usage = "usage: " + command.usage();
  if (operands_.size() < expected.size() && !expected[operands_.size()].starts_with('['))
    throw InputError(fmt::format("{} is missing; {}", trim(expected[operands_.size()], "."), usage));
  if (operands_.size() > expected.size() && !command.operands.ends_with("..."))
    throw InputError(
        fmt::format("'{}' is one argument too many; {}", shorten(operands_[expected.size()]), usage));
}

const Strings& Arguments::all(std::string_view option) const {
  static const Strings none;
  const auto found = values_.find(option);
  return found == values_.end() ? none : found->second;
}

std::string Arguments::text(std::string_view option, std::string_view otherwise) const {
  return has(option) ? all(option)[0] : std::string(otherwise);
}

std::optional<double> Arguments::number(std::string_view option, Range range) const {
  if (!has(option)) return std::nullopt;
  return require_value(text(option), fmt::format("--{}", option), range);
}

std::size_t Arguments::count(std::string_view option, std::size_t otherwise, double least,
                             double most) const {
  const auto value = number(option, whole_numbers(least, most));
  return value ? static_cast<std::size_t>(*value) : otherwise;
}

Strings Arguments::list(std::string_view option) const {
  Strings items;
  for (const auto& value : all(option))
    for (const auto item : words(value, ", ")) items.emplace_back(item);
  if (has(option) && items.empty()) throw InputError(fmt::format("--{} needs a value", option));
  return items;
}

std::vector<std::pair<std::string, std::string>> Arguments::pairs(std::string_view option) const {
  std::vector<std::pair<std::string, std::string>> result;
  for (const std::string_view value : all(option)) {
    const auto equals = value.find('=');
    if (equals == std::string_view::npos || trim(value.substr(0, equals)).empty())
      throw InputError(fmt::format("--{} needs NAME=VALUE, not '{}'", option, shorten(value)));
    result.emplace_back(trim(value.substr(0, equals)), trim(value.substr(equals + 1)));
  }
  return result;
}

void Arguments::refuse(const Options& options, std::string_view what) const {
  for (const Option& option : options)
    if (has(option.name)) throw InputError(fmt::format("--{} does not apply to {}", option.name, what));
}

}  // namespace tercafs::cli
