#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "common/deck/deck.hpp"
#include "common/io/source.hpp"

namespace tercafs {

/// The cards CARNIVORES, HERBIVORES, ZONES and DIET. They are read before all others, since they decide which
/// names a deck has.
class Declarations {
 public:
  /// Takes its cards out of `images`, and gives the deck its species and zones with their default values.
  Declarations(Source& source, std::vector<std::string_view>& images, Deck& deck);

  [[nodiscard]] bool empty() const { return deck_.extension_cards.empty(); }
  /// Once the deck's values are stored: hands them on along each LIKE.
  void inherit();

 private:
  struct Entry {
    std::string name;
    std::string_view place{};
    std::string like{};
  };
  using Entries = std::vector<Entry>;

  void read_list(std::string_view card, Entries& entries);
  void check_names(const Entries& entries, bool of_species);
  void build_species();
  void build_zones();
  void read_diet(std::string_view card);
  /// The entries that an entry is like, nearest first. The last may be a built-in one that the deck leaves
  /// out.
  Strings ancestors(const Entries& entries, const Entry& entry, const Strings& built_in);

  Source& source_;
  Deck& deck_;
  Entries carnivores_, herbivores_, zones_;
  std::map<std::string, Strings> species_ancestors_, zone_ancestors_;
};

}  // namespace tercafs
