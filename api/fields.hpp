#pragma once

#include "api/requests.hpp"

// The fields of a request, as options that can be named, described and filled from text.
namespace tercafs::api {

struct Option {
  std::string_view name{};   ///< empty for an operand
  std::string_view value{};  ///< empty for a switch; words parted by | are the only ones allowed
  std::string_view help{};
  bool repeatable = false;
};

/// An option, bound to the member of one request that holds its value.
struct Field {
  Option option{};
  bool is_given = false;
  /// Takes one value as a user wrote it. Throws an InputError that names the option.
  std::function<void(const std::string&)> read{};
  /// Throws likewise if a program gave the member a value that `read` would refuse.
  std::function<void()> check{};
};
using Fields = std::vector<Field>;
Fields operator+(Fields first, const Fields& second);

constexpr double kLargestWhole = 9e15;

Field operand(std::string& member);
Field operands(Strings& member);
Field flag(const Option& option, bool& member);
Field text(const Option& option, std::string& member);
Field number(const Option& option, std::optional<double>& member, Range range);
Field count(const Option& option, std::optional<std::size_t>& member, double least = 1,
            double most = kLargestWhole);
/// A seed or a stream, which has 64 bits even where a count has 32.
Field serial(const Option& option, std::optional<std::uint64_t>& member);
/// Each value is split at any of the separators.
Field list(const Option& option, Strings& member, std::string_view separators = ", ");
Field settings(const Option& option, Settings& member);

/// The place of a word among an option's choices, from 0. Throws an InputError.
std::size_t choice_of(const Option& option, std::string_view word);
/// The first enumerator stands for no choice, and the others for the option's words in turn.
template <class Enum>
Field choice(const Option& option, Enum& member) {
  return {option, member != Enum{}, [option, &member](const std::string& word) {
            member = static_cast<Enum>(choice_of(option, word) + 1);
          }};
}

/// Splits NAME=VALUE. Throws an InputError.
std::pair<std::string, std::string> name_and_value(const Option& option, std::string_view given);
/// As the studies take them.
std::vector<std::pair<std::string, std::string>> as_text(const Settings& settings);

// The fields that several requests share.
Fields fields_of(TableReading& table);
Fields fields_of(DataSelection& select);
Fields fields_of(SolverChoice& solver);
Fields deck_fields(Settings& set, std::string& climate, TableReading& table);
Field set_field(Settings& set);
Field seed_field(std::optional<std::uint64_t>& seed);
Field style_field(Style& style);
Field until_field(std::optional<double>& until);
Field max_step_field(std::optional<double>& max_step);
Field max_animals_field(std::optional<double>& max_animals);
Field map_field(Settings& map);
Field residuals_field(Residuals& residuals);

/// The names of the options in one of those groups.
template <class Group>
Strings names_in() {
  Group group;
  Strings names;
  for (const Field& field : fields_of(group)) names.emplace_back(field.option.name);
  return names;
}

}  // namespace tercafs::api
