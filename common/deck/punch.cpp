#include "common/deck/punch.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/deck/extensions.hpp"
#include "common/deck/parameters.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kDataColumns = 71;  // column 72 stays blank, to set the sequence number apart

void punch_title(Strings& cards, std::string_view title) {
  for (std::string keyword = "TITLE "; !title.empty(); keyword = "TITLE+") {
    auto piece = first_characters(title, kDataColumns - keyword.size());
    // The reader trims these from the end of a card, so they move to the next one.
    if (const auto trimmed = trim_right(piece, keyword == "TITLE " ? " ,;" : " "); !trimmed.empty())
      piece = trimmed;
    cards.push_back(keyword + std::string(piece));
    title.remove_prefix(piece.size());
  }
}

/// Lays out columns, each a name over its values, in as many groups of cards as their widths need.
/// `key`, if not empty, is the first column of every group.
void punch_columns(Strings& cards, const std::vector<Strings>& columns, const Strings& key = {}) {
  const auto width_of = [](const Strings& column) {
    return std::ranges::max(column, {}, &std::string::size).size() + 2;
  };
  Strings group;
  const auto add = [&](const Strings& column) {
    group.resize(column.size());
    const std::size_t width = width_of(column);
    for (std::size_t row = 0; row < column.size(); ++row)
      group[row] += fmt::format("{:>{}}", column[row], width);
  };
  const auto finish = [&] {
    cards.insert(cards.end(), group.begin(), group.end());
    group.clear();
  };
  for (const auto& column : columns) {
    if (!group.empty() && group[0].size() + width_of(column) > kDataColumns) finish();
    if (group.empty() && !key.empty()) add(key);
    add(column);
  }
  finish();
}

Strings column_of(const std::string& name, const std::vector<double>& values) {
  Strings column{name};
  for (const double value : values) column.push_back(exact(value));
  return column;
}

void punch_climate(Strings& cards, const Deck& deck) {
  cards.emplace_back("* CLIMATE");
  auto parameters = parameters_of(deck);
  std::erase_if(parameters, [](const Parameter& parameter) { return !parameter.is_climate(); });
  std::ranges::stable_sort(parameters, {}, &Parameter::owner);
  for (auto first = parameters.begin(); first != parameters.end();) {
    const auto& steps = first->series(deck).k;
    std::vector<Strings> columns;
    for (; first != parameters.end() && first->series(deck).k == steps; ++first)
      columns.push_back(column_of(first->name(deck), first->series(deck).value));
    punch_columns(cards, columns, column_of("K", steps));
  }
}

/// A sweep knows its own shards by a checksum of the punched deck. So that those of 1.0.0 still resume, a
/// card that 1.0.0 lacks is punched only when it changes the run.
bool goes_without_saying(const Deck& deck, const Parameter& parameter) {
  const ParameterKind& kind = *parameter.kind;
  return (kind.section == Section::mechanism || kind.stem == "SPLIT") &&
         parameter.get(deck) == kind.defaults[0];
}

void punch_section(Strings& cards, const Deck& deck, Section section, const char* heading) {
  std::vector<Strings> columns;
  for (const Parameter& parameter : parameters_of(deck))
    if (parameter.kind->section == section && !parameter.is_climate() && !std::isnan(parameter.get(deck)) &&
        !goes_without_saying(deck, parameter))
      columns.push_back({parameter.name(deck), parameter.text(deck)});
  if (!columns.empty()) cards.emplace_back(heading);
  punch_columns(cards, columns);
}

/// As many cards as the names need, each with the same start.
void punch_list(Strings& cards, const std::string& start, const Strings& names) {
  for (const auto& line : wrap(names.empty() ? "NONE" : join(names, " "), kDataColumns - start.size() - 1))
    cards.push_back(fmt::format("{} {}", start, line));
}

void punch_declarations(Strings& cards, const Deck& deck) {
  const auto species_where = [&](const auto& wanted) {
    Strings names;
    for (std::size_t s = 0; s < deck.species.size(); ++s)
      if (wanted(s)) names.push_back(deck.species[s].name);
    return names;
  };
  if (has_own_species(deck)) {
    punch_list(cards, "CARNIVORES", species_where([&](std::size_t s) { return s < deck.carnivores; }));
    punch_list(cards, "HERBIVORES", species_where([&](std::size_t s) { return s >= deck.carnivores; }));
  }
  for (const Species& hunter : deck.species)
    if (!hunter.diet.empty())
      punch_list(cards, fmt::format("DIET {}:", hunter.name),
                 species_where([&](std::size_t s) { return hunter.diet[s]; }));
  Strings zones;
  for (const Zone& zone : deck.zones) zones.push_back(zone.name);
  if (has_own_zones(deck)) punch_list(cards, "ZONES", zones);
}

}  // namespace

std::string punch(const Deck& deck) {
  Strings cards;
  punch_title(cards, deck.title);
  punch_declarations(cards, deck);
  punch_section(cards, deck, Section::table1, "* PARAMETERS OF THE KINDS THAT TABLE 1 OF THE PAPER GIVES");
  punch_section(cards, deck, Section::assumed, "* PARAMETERS THAT THE PAPER DOES NOT GIVE");
  punch_climate(cards, deck);
  punch_section(cards, deck, Section::reading, "* READINGS");
  punch_section(cards, deck, Section::mechanism, "* MECHANISMS SWITCHED OFF");
  punch_section(cards, deck, Section::extension, "* BEYOND 1970");
  cards.emplace_back("END");
  std::string text;
  for (std::size_t i = 0; i < cards.size(); ++i)
    text +=
        fmt::format("{}{}{:08}\n", cards[i], std::string(72 - character_count(cards[i]), ' '), 10 * (i + 1));
  return text;
}

}  // namespace tercafs
