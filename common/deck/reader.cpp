#include "common/deck/reader.hpp"
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "common/deck/declarations.hpp"
#include "common/deck/statements.hpp"
#include "common/deck/validation.hpp"
#include "common/errors.hpp"
#include "common/io/text_file.hpp"

namespace tercafs {
namespace {

/// With single blanks, and none of what a card loses at its ends, so that any title survives being punched.
std::string plain_title(std::string_view text) {
  const std::string title = fmt::to_string(fmt::join(words(text), " "));
  const auto shown = std::string_view(title).substr(std::min(title.size(), title.find_first_not_of(" ,;!")));
  return std::string(trim_right(shown.substr(0, shown.find(" !")), " ,;"));
}

/// Looks up the names in a deck's statements and stores their values.
class DeckFiller {
 public:
  DeckFiller(Source& source, Deck& deck, const ParameterIndex& index)
      : source_(source), deck_(deck), index_(index) {}

  void fill(const std::vector<Statement>& statements) {
    for (const auto& statement : statements)
      for (const auto name : statement.names)
        if (const auto& found = index_.find(name); !found.empty()) first_use_.emplace(key_of(name), name);
    for (const auto& statement : statements) {
      check_names(statement);
      if (!counts_agree(statement)) continue;
      if (statement.is_table())
        store_table(statement);
      else if (!statement.rows.empty())
        for (std::size_t i = 0; i < statement.names.size(); ++i)
          store(statement.names[i], statement.rows[0][i]);
    }
  }

  void report_conflicts() {
    for (const auto& conflict : conflicts_in(deck_)) {
      if (std::ranges::any_of(conflict.names, [&](const auto& name) { return unread_.contains(name); }))
        continue;
      const auto given = std::ranges::find_if(conflict.names,
                                              [&](const auto& name) { return value_places_.contains(name); });
      source_.error(given == conflict.names.end() ? source_.lines()[0] : value_places_[*given],
                    conflict.message);
    }
  }

 private:
  /// The same for every name of a parameter.
  [[nodiscard]] std::string key_of(std::string_view name) const {
    const auto& found = index_.find(name);
    return found.size() == 1 ? found[0].name(deck_) : upper(name);
  }

  /// A misspelt or doubled name most likely stands for one that the deck lacks, from the same part of the
  /// glossary.
  [[nodiscard]] std::string suggestion(std::string_view name, const Statement& statement) const {
    Strings absent;
    Strings alike;
    for (const auto& candidate : index_.names_like(name)) {
      if (first_use_.contains(key_of(candidate))) continue;
      absent.push_back(candidate);
      const Section section = index_.find(candidate)[0].kind->section;
      if (std::ranges::any_of(statement.names, [&](auto other) { return section_of(other) == section; }))
        alike.push_back(candidate);
    }
    const std::string best = did_you_mean(name, alike);
    return best.empty() ? did_you_mean(name, absent) : best;
  }

  [[nodiscard]] std::optional<Section> section_of(std::string_view name) const {
    const auto& found = index_.find(name);
    return found.empty() ? std::nullopt : std::optional(found[0].kind->section);
  }

  void check_names(const Statement& statement) {
    bool has_k = false;
    for (const auto name : statement.names) {
      const auto& found = index_.find(name);
      if (upper(name) == "K") {
        if (std::exchange(has_k, true)) source_.error(name, "K is given twice");
        if (statement.names.size() == 1)
          source_.error(name, "K heads a climate table, beside columns such as ZET");
      } else if (found.empty()) {
        const std::string hint = suggestion(name, statement);
        source_.error(name, fmt::format("unknown name {}{}", shorten(name),
                                        hint.empty() ? did_you_mean(name, index_.names_like(name)) : hint));
      } else if (const auto first = first_use_.at(key_of(name)); first.data() != name.data()) {
        const bool same_card = source_.line_number(first) == source_.line_number(name);
        source_.error(name,
                      fmt::format("{} is given twice, first on card {}{}", upper(name),
                                  source_.line_number(first), same_card ? suggestion(name, statement) : ""));
      } else if (statement.is_table() && !found[0].is_climate()) {
        source_.error(name, fmt::format("{} cannot be a column of the climate table", upper(name)));
      }
    }
  }

  /// What Table 1 suggests for a card whose names and values differ in number.
  [[nodiscard]] std::string count_hint(const Statement& statement, std::size_t values) const {
    if (statement.names.size() < 2 || section_of(statement.names.back()) != Section::table1) return "";
    if (values > statement.names.size()) {
      const auto all = parameters_of(deck_);
      const auto last = std::ranges::find(all, key_of(statement.names.back()),
                                          [&](const Parameter& p) { return p.name(deck_); });
      if (last == all.end() || first_use_.contains(last[1].name(deck_))) return "";
      return fmt::format("; is {} missing? It comes next in Table 1 and is on no card", last[1].name(deck_));
    }
    const ParameterIndex index_1970(deck_1970());
    Strings printed;
    for (const auto name : statement.names) {
      if (index_1970.find(name).empty()) return "";
      printed.push_back(index_1970.find(name)[0].text(deck_1970()));
    }
    return fmt::format("; the built-in values of these names are {}", join(printed, " "));
  }

  bool counts_agree(const Statement& statement) {
    const std::size_t names = statement.names.size();
    bool agree = true;
    for (const auto& row : statement.rows) {
      if (row.size() == names) continue;
      agree = false;
      if (row.empty())
        source_.error(statement.names[0], fmt::format("{} has no value", shorten(statement.names[0])));
      else
        source_.error(row[std::min(names, row.size() - 1)].place,
                      fmt::format("card {} has {} name{} but this card has {} value{}{}",
                                  source_.line_number(statement.names[0]), names, names == 1 ? "" : "s",
                                  row.size(), row.size() == 1 ? "" : "s", count_hint(statement, row.size())));
    }
    if (!agree)
      for (const auto name : statement.names) unread_.insert(key_of(name));
    return agree;
  }

  std::optional<double> parsed(const Parameter& parameter, std::string_view name, const CardValue& value) {
    try {
      if (!value.text.empty()) return parameter.parse(value.text, name);
    } catch (const InputError& error) {
      source_.error(value.place, error.what());
    }
    unread_.insert(key_of(name));
    return std::nullopt;
  }

  void store(std::string_view name, const CardValue& value) {
    const auto& found = index_.find(name);
    const auto number = found.empty() ? std::nullopt : parsed(found[0], name, value);
    if (!number) return;
    for (const Parameter& parameter : found) {
      const std::string own_name = parameter.name(deck_);
      if (found.size() > 1 && first_use_.contains(own_name))
        continue;  // a class's own value beats its species'
      parameter.set(deck_, *number);
      deck_.origins[own_name] = Origin::deck;
      value_places_[own_name] = value.place;
    }
  }

  void store_table(const Statement& table) {
    const auto k_column =
        static_cast<std::size_t>(std::ranges::find(table.names, "K", upper) - table.names.begin());
    std::vector<double> steps;
    for (const auto& row : table.rows) {
      const CardValue& cell = row[k_column];
      const auto k = parse_number(cell.text);
      if (!k || !whole_numbers(0, 1e9).contains(*k)) {
        if (!cell.text.empty())
          source_.error(cell.place,
                        fmt::format("K must be a whole number of steps, not {}", shorten(cell.text)));
      } else if (!steps.empty() && *k <= steps.back()) {
        source_.error(cell.place,
                      fmt::format("K must increase down the table, but {} follows {}", *k, steps.back()));
      }
      steps.push_back(k.value_or(0));
    }
    for (std::size_t i = 0; i < table.names.size() && !steps.empty(); ++i) {
      const auto& found = index_.find(table.names[i]);
      if (found.empty() || !found[0].is_climate()) continue;
      ClimateSeries& series = found[0].series(deck_);
      series = {steps, {}};
      for (const auto& row : table.rows)
        series.value.push_back(parsed(found[0], table.names[i], row[i]).value_or(0));
      deck_.origins[found[0].name(deck_)] = Origin::deck;
    }
  }

  Source& source_;
  Deck& deck_;
  const ParameterIndex& index_;
  std::map<std::string, std::string_view> first_use_, value_places_;
  std::set<std::string> unread_;  ///< names whose value has an error, and so cannot be in conflict
};

bool same_value(const Parameter& one, const Deck& deck, const Parameter& other, const Deck& other_deck) {
  if (!one.is_climate()) return one.text(deck) == other.text(other_deck);
  return one.series(deck) == other.series(other_deck);
}

/// A card that repeats Table 1 or an assumption, as most of a punched deck does, is not the origin of its
/// value. Its name stays in `origins`, which also tells what was given. `unfilled` has only the declarations.
void credit_repeated_values(Deck& deck, const Deck& unfilled) {
  static const ParameterIndex index_1970(deck_1970());
  for (const Parameter& parameter : all_parameters(deck)) {
    const std::string name = parameter.name(deck);
    const auto given = deck.origins.find(name);
    if (!parameter.is_in_table1(deck)) {
      if (given != deck.origins.end() && same_value(parameter, deck, parameter, unfilled))
        given->second = Origin::assumed;
    } else if (!same_value(parameter, deck, index_1970.require(name)[0], deck_1970())) {
      deck.origins[name] = Origin::deck;  // also without a card, as after E LIKE C
    } else if (given != deck.origins.end()) {
      given->second = Origin::table1;
    }
  }
}

}  // namespace

LoadedDeck parse_deck(std::string bytes, const std::string& name) {
  Source source(name, std::move(bytes));
  auto images = card_images(source);
  Deck deck = deck_1970();
  Declarations declarations(source, images, deck);
  const ParameterIndex index(deck);
  const Statements statements = read_statements(source, classify_cards(source, images, index));
  const Deck unfilled = deck;
  DeckFiller filler(source, deck, index);
  filler.fill(statements.list);
  declarations.inherit();
  filler.report_conflicts();
  source.throw_if_errors();
  if (statements.list.empty() && statements.title.empty() && declarations.empty())
    throw InputError(fmt::format("{}: the deck is empty: it holds only comments", name));
  credit_repeated_values(deck, unfilled);
  deck.title = plain_title(statements.title);
  return {std::move(deck), source.warnings()};
}

LoadedDeck read_deck(const std::filesystem::path& path) {
  return parse_deck(read_bytes(path, "deck", 64 * kMegabyte), path.string());
}

}  // namespace tercafs
