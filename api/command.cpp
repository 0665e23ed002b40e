#include "api/command.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs::api {
namespace {

Fields control_fields(const Command& command, Controls& controls) {
  Fields some{count({"threads", "N", "Threads to use (default: all cores); results do not depend on it"},
                    controls.threads, 1, 1024),
              text({"out", "DIR", "Where to write the results (default: out/COMMAND)"}, controls.out),
              flag({"no-plots", "", "Write the tables only"}, controls.no_plots),
              text({"format", "svg|png|pdf", "Format of the figures (default: svg)"}, controls.format),
              flag({"json", "", "Print the tables and messages as one JSON object, in place of the summary"},
                   controls.json)};
  std::erase_if(some, [&](const Field& field) { return !find_name(command.controls, field.option.name); });
  return some + Fields{flag({"quiet", "", "Print only errors and warnings"}, controls.quiet),
                       flag({"help", "", "Show this help"}, controls.help),
                       flag({"version", "", "Show the version"}, controls.version)};
}

void check_operands(const Command& command, const Strings& given) {
  const auto expected = words(command.operands);
  const auto usage = "usage: " + command.usage();
  if (given.size() < expected.size() && !expected[given.size()].starts_with('['))
    throw InputError(fmt::format("{} is missing; {}", trim(expected[given.size()], "."), usage));
  if (given.size() > expected.size() && !command.operands.ends_with("..."))
    throw InputError(
        fmt::format("'{}' is one argument too many; {}", shorten(given[expected.size()]), usage));
  // In a request an empty name means the default, which a script's unset variable must not get.
  if (std::ranges::count(given, "") > 0) throw InputError("an argument is empty; " + usage);
}

}  // namespace

bool Call::has(std::string_view option) const {
  return std::ranges::count(options, option, &GivenOption::name) > 0;
}

std::string Command::usage() const {
  return fmt::format("tercafs {}{}{} [options]", name, operands.empty() ? "" : " ", operands);
}

std::vector<Option> Command::all_options() const {
  std::vector<Option> all = options;
  Controls unused;
  for (const Field& field : control_fields(*this, unused)) all.push_back(field.option);
  return all;
}

void Command::refuse_unknown_option(const std::string& word) const {
  Strings names;
  for (const Option& option : all_options()) names.push_back(fmt::format("--{}", option.name));
  throw InputError(fmt::format("{} has no option {}{}; see tercafs {} --help", name, shorten(word),
                               did_you_mean(word, names), name));
}

Controls Command::accept(const Call& call) const {
  const auto known = all_options();
  Strings seen;
  for (const auto& [given, value] : call.options) {
    const auto option = std::ranges::find(known, given, &Option::name);
    if (option == known.end()) refuse_unknown_option("--" + given);
    if (option->value.empty()) {
      if (!value.empty()) throw InputError(fmt::format("--{} takes no value", given));
      continue;
    }
    if (find_name(seen, given)) throw InputError(fmt::format("--{} is given twice", given));
    if (!option->repeatable) seen.push_back(given);
    if (value.empty() || value.starts_with("--"))
      throw InputError(fmt::format("--{} needs a value: {}", given, option->value));
    if (option->value.find('|') != std::string_view::npos) choice_of(*option, value);
  }
  Controls chosen{.help = call.has("help"), .version = call.has("version")};
  if (chosen.help || chosen.version) return chosen;
  check_operands(*this, call.operands);
  fill(control_fields(*this, chosen), call);
  return chosen;
}

Strings output_controls(bool with_threads) {
  Strings names{"out", "no-plots", "format", "json"};
  if (with_threads) names.emplace_back("threads");
  return names;
}

void fill(const Fields& fields, const Call& call) {
  std::size_t next = 0;
  for (const Field& field : fields) {
    while (field.option.name.empty() && next < call.operands.size()) {
      field.read(call.operands[next++]);
      if (!field.option.repeatable) break;
    }
    for (const auto& [name, value] : call.options)
      if (name == field.option.name) field.read(value);
  }
}

}  // namespace tercafs::api
