#include "api/fields.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <limits>

namespace tercafs::api {
namespace {

std::string flag_of(const Option& option) { return fmt::format("--{}", option.name); }

template <class Number>
Field in_range(const Option& option, std::optional<Number>& member, Range range) {
  return {option, member.has_value(),
          [=, &member](const std::string& given) {
            member = static_cast<Number>(require_value(given, flag_of(option), range));
          },
          [=, &member] { require_in(range, static_cast<double>(*member), flag_of(option)); }};
}

}  // namespace

Fields operator+(Fields first, const Fields& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Field operand(std::string& member) { return text({}, member); }

Field operands(Strings& member) { return list({.repeatable = true}, member, ""); }

Field flag(const Option& option, bool& member) {
  return {option, member, [&member](const std::string&) { member = true; }};
}

Field text(const Option& option, std::string& member) {
  Field field{option, !member.empty(), [&member](const std::string& given) { member = given; }};
  if (option.value.find('|') != std::string_view::npos)
    field.check = [option, &member] { member = split(option.value, '|')[choice_of(option, member)]; };
  return field;
}

Field number(const Option& option, std::optional<double>& member, Range range) {
  return in_range(option, member, range);
}

Field count(const Option& option, std::optional<std::size_t>& member, double least, double most) {
  constexpr auto kLargestSize = static_cast<double>(std::numeric_limits<std::size_t>::max());
  return in_range(option, member, whole_numbers(least, std::min(most, kLargestSize)));
}

Field serial(const Option& option, std::optional<std::uint64_t>& member) {
  return {option, member.has_value(), [option, &member](const std::string& given) {
            // It may have more digits than a double holds.
            const auto [end, error] =
                std::from_chars(given.data(), given.data() + given.size(), member.emplace());
            if (error != std::errc{} || *end != '\0')
              member = static_cast<std::uint64_t>(
                  require_value(given, flag_of(option), whole_numbers(0, kLargestWhole)));
          }};
}

Field list(const Option& option, Strings& member, std::string_view separators) {
  return {option, !member.empty(), [=, &member](const std::string& given) {
            const auto items = words(given, separators);
            if (items.empty()) throw InputError(flag_of(option) + " needs a value");
            member.insert(member.end(), items.begin(), items.end());
          }};
}

Field settings(const Option& option, Settings& member) {
  return {option, !member.empty(), [option, &member](const std::string& given) {
            member.emplace_back(name_and_value(option, given));
          }};
}

std::size_t choice_of(const Option& option, std::string_view word) {
  const auto choices = split(option.value, '|');
  const auto found = find_name({choices.begin(), choices.end()}, word);
  if (!found)
    throw InputError(fmt::format("--{} must be one of {}, not '{}'", option.name,
                                 replace_all(option.value, "|", ", "), shorten(lower(word))));
  return *found;
}

std::pair<std::string, std::string> name_and_value(const Option& option, std::string_view given) {
  const auto equals = given.find('=');
  if (equals == std::string_view::npos || trim(given.substr(0, equals)).empty())
    throw InputError(fmt::format("--{} needs NAME=VALUE, not '{}'", option.name, shorten(given)));
  return {std::string(trim(given.substr(0, equals))), std::string(trim(given.substr(equals + 1)))};
}

std::vector<std::pair<std::string, std::string>> as_text(const Settings& settings) {
  std::vector<std::pair<std::string, std::string>> pairs;
  for (const auto& [name, value] : settings) pairs.emplace_back(name, value.text);
  return pairs;
}

}  // namespace tercafs::api
