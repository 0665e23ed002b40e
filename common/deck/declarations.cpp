#include "common/deck/declarations.hpp"
#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <span>

#include "common/deck/cards.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostOfAKind = 100, kLongestName = 16;
constexpr std::string_view kListSeparators = " \t,;:=\"'";

template <class Item>
Strings names_of(const std::vector<Item>& items) {
  Strings names;
  for (const Item& item : items) names.push_back(item.name);
  return names;
}

Strings built_in_species(bool carnivore) {
  return carnivore ? Strings{"A", "B"} : Strings{"C", "E", "F", "G"};
}

}  // namespace

Declarations::Declarations(Source& source, std::vector<std::string_view>& images, Deck& deck)
    : source_(source), deck_(deck) {
  std::vector<std::string_view> diets;
  for (auto& image : images) {
    const std::string keyword = keyword_of(before_comment(image));
    if (keyword == "DIET")
      diets.push_back(before_comment(image));
    else if (keyword == "CARNIVORES" || keyword == "HERBIVORES" || keyword == "ZONES")
      read_list(before_comment(image), keyword == "ZONES"        ? zones_
                                       : keyword == "CARNIVORES" ? carnivores_
                                                                 : herbivores_);
    else
      continue;
    deck.extension_cards.insert(keyword);
    image = image.substr(0, 0);
  }
  if (empty()) return;
  const auto or_built_in = [&](const char* keyword, Entries& entries, const Strings& built_in) {
    for (const auto& name : deck.extension_cards.contains(keyword) ? Strings{} : built_in)
      entries.push_back({name});
  };
  or_built_in("CARNIVORES", carnivores_, built_in_species(true));
  or_built_in("HERBIVORES", herbivores_, built_in_species(false));
  or_built_in("ZONES", zones_, names_of(deck_1970().zones));
  Entries species = carnivores_;
  species.insert(species.end(), herbivores_.begin(), herbivores_.end());
  check_names(species, true);
  check_names(zones_, false);
  for (const bool carnivore : {true, false}) {
    const Entries& kind = carnivore ? carnivores_ : herbivores_;
    for (const Entry& entry : kind)
      species_ancestors_[entry.name] = ancestors(kind, entry, built_in_species(carnivore));
  }
  for (const Entry& entry : zones_)
    zone_ancestors_[entry.name] = ancestors(zones_, entry, names_of(deck_1970().zones));
  source.throw_if_errors();  // every other name rests on these
  build_species();
  build_zones();
  for (const auto card : diets) read_diet(card);
}

void Declarations::read_list(std::string_view card, Entries& entries) {
  const auto items = words(after_keyword(card), kListSeparators);
  if (items.size() == 1 && upper(items[0]) == "NONE" && &entries == &carnivores_) return;
  if (items.empty()) source_.error(card, "expected one or more names");
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (entries.size() == kMostOfAKind)
      source_.fail(items[i],
                   fmt::format("the limit is {0} carnivores, {0} herbivores and {0} zones", kMostOfAKind));
    entries.push_back({upper(items[i]), items[i]});
    if (i + 2 < items.size() && upper(items[i + 1]) == "LIKE") entries.back().like = upper(items[i += 2]);
  }
}

void Declarations::check_names(const Entries& entries, bool of_species) {
  static const Strings reserved{"LIKE",       "NONE",       "AN",     "AS",   "BN",   "BS",
                                "CARNIVORES", "HERBIVORES", "PLANTS", "STEP", "CYCLE"};
  std::set<std::string> seen;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const Entry& entry = entries[i];
    const std::string& name = entry.name;
    if (entry.place.empty()) continue;  // a built-in one
    if (!is_letter(name[0]) || !std::ranges::all_of(name, is_name_char) || name.size() > kLongestName)
      source_.error(
          entry.place,
          fmt::format("a name is a letter, then up to {} letters, digits or underscores, without accents",
                      kLongestName - 1));
    else if (find_name(reserved, name) || is_carnivore_class(name))
      source_.error(entry.place, name == "LIKE" ? "LIKE stands between a new name and a known one"
                                                : fmt::format("{} is a reserved name", name));
    else if (of_species && find_name(built_in_species(i >= carnivores_.size()), name))
      source_.error(entry.place, fmt::format("{} is a {} of 1970; choose another name", name,
                                             i < carnivores_.size() ? "herbivore" : "carnivore"));
    else if (!seen.insert(name).second)
      source_.error(entry.place, fmt::format("{} is declared twice", name));
  }
}

Strings Declarations::ancestors(const Entries& entries, const Entry& entry, const Strings& built_in) {
  Strings chain;
  for (const Entry* link = &entry; !link->like.empty();) {
    if (link->like == entry.name)
      source_.error(entry.place, fmt::format("{} ends up LIKE itself", entry.name));
    if (link->like == entry.name || chain.size() > entries.size()) break;
    chain.push_back(link->like);
    const auto next = std::ranges::find(entries, link->like, &Entry::name);
    if (next == entries.end() && link == &entry && !find_name(built_in, link->like))
      source_.error(entry.place,
                    fmt::format("{} cannot be LIKE {}: there is none of that name and kind{}", entry.name,
                                shorten(link->like), did_you_mean(link->like, names_of(entries))));
    if (next == entries.end()) break;
    link = &*next;
  }
  return chain;
}

void Declarations::build_species() {
  const Deck& original = deck_1970();
  deck_.species.clear();
  deck_.classes.clear();
  deck_.carnivores = 0;
  for (const bool carnivore : {true, false}) {
    for (const Entry& entry : carnivore ? carnivores_ : herbivores_) {
      const Strings& chain = species_ancestors_[entry.name];
      const std::size_t model =
          find_name(names_of(original.species), chain.empty() ? entry.name : chain.back())
              .value_or(carnivore ? 0 : original.carnivores);
      deck_.add_species_like(entry.name, original, model);
    }
  }
}

void Declarations::build_zones() {
  deck_.zones.clear();
  for (const Entry& entry : zones_) {
    const Strings& chain = zone_ancestors_[entry.name];
    deck_.zones.push_back(
        deck_1970().zones[find_name(names_of(deck_1970().zones), chain.empty() ? entry.name : chain.back())
                              .value_or(0)]);
    deck_.zones.back().name = entry.name;
  }
}

void Declarations::read_diet(std::string_view card) {
  const auto items = words(after_keyword(card), kListSeparators);
  const Strings names = names_of(deck_.species);
  const auto hunter = items.size() < 2 ? std::nullopt : find_name(names, items[0]);
  if (!hunter || *hunter >= deck_.carnivores)
    return source_.error(items.empty() ? card : items[0],
                         "expected a carnivore and then what it eats, as in DIET A: C E");
  auto& diet = deck_.species[*hunter].diet;
  diet.resize(names.size());
  for (const auto item : std::span(items).subspan(1)) {
    if (const auto prey = find_name(names, item))
      diet[*prey] = true;
    else if (upper(item) != "NONE")
      source_.error(item, fmt::format("unknown species {}{}", shorten(item), did_you_mean(item, names)));
  }
}

void Declarations::inherit() {
  if (empty()) return;
  const ParameterIndex index(deck_);
  const auto given = deck_.origins;
  for (const Parameter& parameter : all_parameters(deck_)) {
    const Scope scope = parameter.kind->scope;
    if (scope == Scope::run || given.contains(parameter.name(deck_))) continue;
    const bool of_class = belongs_to_class(scope);
    const std::string owner = of_class ? deck_.species_of(parameter.owner).name : parameter.owner_name(deck_);
    for (const auto& ancestor : (scope == Scope::zone ? zone_ancestors_ : species_ancestors_)[owner]) {
      const bool has_classes = of_class && deck_.species_of(parameter.owner).carnivore;
      const auto& found = index.find(fmt::format(
          "{}({})", parameter.kind->stem,
          has_classes ? carnivore_class_name(ancestor, deck_.classes[parameter.owner].underfed) : ancestor));
      if (found.empty() || !given.contains(found[0].name(deck_))) continue;
      if (parameter.is_climate())
        parameter.series(deck_) = found[0].series(deck_);
      else
        parameter.set(deck_, found[0].get(deck_));
      deck_.origins[parameter.name(deck_)] = Origin::deck;
      break;
    }
  }
  for (Species& species : deck_.species)
    for (const auto& ancestor : species_ancestors_[species.name])
      if (const auto other = std::ranges::find(deck_.species, ancestor, &Species::name);
          species.diet.empty() && other != deck_.species.end())
        species.diet = other->diet;
}

}  // namespace tercafs
