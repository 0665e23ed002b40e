#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

// The inputs of a run. Fields carry their 1970 names; glossary.cpp gives the meaning and unit of each.
namespace tercafs {

/// The limits and heights of one class's preferenda and gammas.
struct Curves {
  double lot = 0, ltt = 0, vlmt = 0;
  double loh = 0, lth = 0, vlmh = 0;
  double vlo = 0, vlt = 0, rlmi = 0, rlmx = 0;
  double rho = 0, relm = 0, remi = 0;

  bool operator==(const Curves&) const = default;
};

struct Species {
  std::string name{};
  bool carnivore = false;
  double d = 0, v = 0, n = 0, tr = 0, dz = 0, gamj = 0;
  double sal = 1, epsj = 1;
  // Beyond 1970.
  double hassell = 0, graze = 0, starve = 0;
  std::vector<bool> diet{};  ///< by species; empty if it eats them all
};

/// A class: a herbivore, or the fed or the underfed animals of a carnivore.
struct Population {
  std::string name{};
  std::size_t species = 0;
  bool underfed = false;
  double count = 0, o = 0, otr = 0, po = 0, prgx = 0;
  std::optional<double> m{};  ///< 1/Y if absent
  Curves curves{};
};

/// One climate column: linear between its rows, and constant beyond the first and the last.
struct ClimateSeries {
  std::vector<double> k{};
  std::vector<double> value{};

  /// A series that ends within I1 steps repeats every cycle; a longer one runs on across cycles.
  [[nodiscard]] double at(std::size_t cycle, std::size_t step, std::size_t i1) const;
  [[nodiscard]] bool repeats(std::size_t i1) const { return k.back() <= static_cast<double>(i1); }
  bool operator==(const ClimateSeries&) const = default;
};

struct Zone {
  std::string name{};
  ClimateSeries temperature{};  ///< degrees Celsius
  ClimateSeries humidity{};     ///< percent

  // Beyond 1970.
  std::optional<double> area{};  ///< U1 if absent
  double pcap = 0, prate = 0, pstart = 0, proot = 0;

  [[nodiscard]] bool has_climate_of(const Zone& other) const {
    return temperature == other.temperature && humidity == other.humidity;
  }
};

// The readings: places where the paper can be read in two ways. The first of each is the default.
enum class GammaH { power, product };
enum class Lethal { stop, avoid };
enum class Refeed { yes, no };
enum class Mates { own_class, species };
enum class EggLoss { printed, balanced };
enum class Split { lower, exterior };

enum class Origin { table1, assumed, deck, command_line };

struct Deck {
  std::string title{};
  std::size_t i1 = 0, k1 = 0, k2 = 0, k3 = 0, k4 = 0, k5 = 0, cycles = 0;
  double be = 0, pp = 0, jj = 0, y = 0, x = 0, u1 = 0;
  GammaH gammah{};
  Lethal lethal{};
  Refeed refeed{};
  Mates mates{};
  EggLoss eggloss{};
  bool plants = false;

  /// Carnivores come first. Carnivore s has the classes 2s (fed) and 2s + 1 (underfed).
  std::vector<Species> species{};
  std::vector<Population> classes{};
  std::size_t carnivores = 0;
  std::vector<Zone> zones{};
  /// By parameter name, for each value that was given or is not the built-in one.
  std::map<std::string, Origin> origins{};

  /// Which of CARNIVORES, HERBIVORES, ZONES and DIET the deck has.
  std::set<std::string> extension_cards{};

  Split split{};
  /// The mechanisms, which a deck may switch off one by one. mechanisms.hpp lists them.
  bool choice = true, hunger = true, satiety = true, courtship = true, eggraids = true, younghunt = true;
  /// Beyond 1970: whether animals are whole, and shares are probabilities.
  bool chance = false;

  /// Adds a species and its classes. Every carnivore must be added before the first herbivore.
  void add_species(const std::string& name, bool carnivore);
  /// The same, with the kind and the values of species `model` of another deck.
  void add_species_like(const std::string& name, const Deck& other, std::size_t model);

  [[nodiscard]] std::string heading() const { return title.empty() ? "Tercafs's model" : title; }
  /// Whether every cycle has the same climate.
  [[nodiscard]] bool climate_repeats() const;
  [[nodiscard]] std::size_t carnivore_classes() const { return 2 * carnivores; }
  [[nodiscard]] const Species& species_of(std::size_t c) const { return species[classes[c].species]; }
  [[nodiscard]] double speed(std::size_t c) const {
    return species_of(c).v * (classes[c].underfed ? species_of(c).sal : 1);
  }
  [[nodiscard]] double mortality(std::size_t c) const { return classes[c].m.value_or(1 / y); }
  [[nodiscard]] double area(std::size_t zone) const { return zones[zone].area.value_or(u1); }
  /// Whether carnivore `s` eats class `c`, at whatever stages the 1970 model lets it.
  [[nodiscard]] bool eats(std::size_t s, std::size_t c) const {
    return species[s].diet.empty() || species[s].diet[classes[c].species];
  }
};

std::string carnivore_class_name(const std::string& species, bool underfed);
/// Whether a class name, as on a tape, is that of a carnivore.
bool is_carnivore_class(const std::string& name);

}  // namespace tercafs
