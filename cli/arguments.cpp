#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "cli/words.hpp"
#include "common/errors.hpp"

namespace tercafs::cli {
namespace {

std::string shell_word(const std::string& word) {
  const bool plain = !word.empty() && std::ranges::all_of(word, [](char c) {
    return is_name_char(c) || is_one_of(c, "-+=.,:/");
  });
  return plain ? word : fmt::format("'{}'", replace_all(word, "'", "'\\''"));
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

void refuse_unknown_option(const Command& command, const std::string& word) {
  Strings names;
  for (const Option& option : command.all_options()) names.push_back(fmt::format("--{}", option.name));
  throw InputError(fmt::format("{} has no option {}{}; see tercafs {} --help", command.name, shorten(word),
                               did_you_mean(word, names), command.name));
}

Arguments::Arguments(const Command& command, const Strings& words)
    : command_(command), command_line_(fmt::format("tercafs {}", command.name)) {
  for (const auto& word : words) command_line_ += " " + shell_word(word);
  const Options options = command.all_options();
  for (auto& [name, value] : split_options(command, words)) {
    if (name.empty()) {
      operands_.push_back(value);
      continue;
    }
    const Option& option = *std::ranges::find(options, name, &Option::name);
    if (has(option.name) && !option.repeatable && !option.value.empty())
      throw InputError(fmt::format("--{} is given twice", option.name));
    if (!option.value.empty()) check_value(option, value);
    values_[name].push_back(value);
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
  constexpr auto kLargestSize = static_cast<double>(std::numeric_limits<std::size_t>::max());
  const auto value = number(option, whole_numbers(least, std::min(most, kLargestSize)));
  return value ? static_cast<std::size_t>(*value) : otherwise;
}

std::uint64_t Arguments::serial(std::string_view option, std::uint64_t otherwise) const {
  const auto value = number(option, whole_numbers(0, kLargestWhole));
  return value ? static_cast<std::uint64_t>(*value) : otherwise;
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
