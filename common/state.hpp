#pragma once

#include <array>
#include <boost/multi_array.hpp>
#include <initializer_list>
#include <optional>
#include <span>
#include <vector>

#include "common/chance.hpp"
#include "common/deck/deck.hpp"
#include "common/errors.hpp"
#include "common/flows.hpp"
#include "common/printer.hpp"
#include "common/range.hpp"
#include "common/tape.hpp"

namespace tercafs {

/// A curve at the points i = 1..100. Element 0 is unused, to keep the paper's subscripts.
constexpr std::size_t kPoints = 100;
using Curve = std::array<double, kPoints + 1>;

struct Preferendum {
  Curve value{};   ///< VLM * SINN
  Curve weight{};  ///< scaled to sum to 1
  Curve below{};   ///< the sum of the first i weights
};

struct ClassCurves {
  Preferendum thermal{}, humid{};
  Curve gamma_t{}, gamma_h{};
  std::optional<std::pair<Curves, GammaH>> made_from{};
};

/// By step K (from 1), zone and class.
using History = boost::multi_array<double, 3>;

/// The classes of one zone at one step.
inline std::span<double> row(History& history, std::size_t k, std::size_t zone) {
  const auto* shape = history.shape();
  return {history.data() + (k * shape[1] + zone) * shape[2], shape[2]};
}

struct Weather {
  double t = 0, rh = 0;
};

/// Animals that hunt, or are hunted, alike.
struct Group {
  std::size_t population = 0;
  double diameter = 0, speed = 0;
  double gam = 1;  ///< how many make one normal prey
  double eps = 1;  ///< the share of the prey it meets that it can take
  bool young = false;
  double n = 0;      ///< at the start of the step
  double meals = 0;  ///< of a hunter, after the hunt
  double left = 0;   ///< of a prey, after the hunt
};

/// One hunt in one zone. Both tables hold a row of prey for each hunter.
struct Hunt {
  std::vector<Group> hunters{}, prey{};
  std::vector<double> swept{};  ///< area a pair searches in a step; 0 if the hunter does not eat that prey
  std::vector<double> take{};
};

/// The COMMON storage that all 35 subprograms share. It may serve any number of runs: change `deck` and run
/// again, and whatever does not depend on the change is reused.
struct Common {
  explicit Common(Deck inputs) : deck(std::move(inputs)) {}

  Deck deck;
  Printer* printer = nullptr;

  /// /CLOCK/, written by every phase.
  struct {
    std::size_t cycle = 0;
    std::size_t k = 0;             ///< 0 outside the time loops
    std::size_t stages_known = 0;  ///< how many of the tape's stages this cycle has reached
    Stop stop{};
  } clock;

  /// /CURVES/, written by PP1.
  struct {
    Curve sinn{}, coss{};
    std::vector<ClassCurves> of_class{};
  } curves;

  /// /ZONES/, written by TEMP and DISTR.
  struct {
    boost::multi_array<Weather, 2> weather{};  ///< by step and zone
    History share{};
    std::size_t weather_cycle = 0;    ///< the cycle that `weather` describes; 0 if none
    std::size_t shares_known_to = 0;  ///< the last step whose shares hold for these curves and this weather
    std::vector<Zone> made_from{};
    Lethal made_under{};
    std::optional<Split> chosen_under{};  ///< none under CHOICE=NO
  } zones;

  /// /ADULTS/, written by PP2 and PP5. PP3 and PP4 move underfed carnivores to the fed class.
  struct {
    History count{};
    std::vector<double> total{};  ///< by class, over all zones, at the step about to be distributed
    Hunt hunt{};
  } adults;

  /// /EGGS/, written by PP3.
  struct {
    History open{}, burrow{};
  } eggs;

  /// /YOUNG/, written by PP4. PP3 sets the totals at hatching.
  struct {
    History count{};
    std::vector<double> total{};
    std::vector<std::vector<Group>> growth{};  ///< the classes as they are at each step from K4 on
    Hunt hunt{};
  } young;

  /// /PLANTS/, beyond 1970: by step and zone. Written by PP2 and PP5, and from K4 to K5 again by PP4.
  boost::multi_array<double, 2> plants{};
  double& plants_at(std::size_t k, std::size_t zone) { return plants.data()[k * deck.zones.size() + zone]; }

  /// /BANDE/, written by PP6.
  struct {
    bool wanted = true;  ///< a sweep needs only the final totals
    Tape tape{};
    double largest = 0;
  } bande;

  /// /WORK/, which any phase may overwrite. Kept here so that a run allocates nothing.
  struct {
    struct KnownSpeed {
      double v1 = kMissing, v2 = kMissing, vrel = 0;
    };
    std::vector<KnownSpeed> speeds{};
    std::vector<double> by_class{}, searchers{}, finds{}, meals{};
    /// A zone's share is proportional to exp(log) * epsilon^zeros, as epsilon tends to 0.
    struct Weight {
      double log = 0, zeros = 0;
    };
    std::vector<Weight> by_zone{};
  } work;

  /// Beyond 1970: which random numbers a run under CHANCE=YES draws. It depends on nothing else but the deck.
  struct {
    std::uint64_t seed = 1, stream = 0;
  } random;
  /// Started by EFFAC, and drawn on by PP2 to PP5.
  Chance chance;

  FlowLedger* ledger = nullptr;
  /// Tells any ledger why class `c` changes from K-1 to K.
  void book(std::size_t k, std::size_t c, LifeStage stage, Cause cause, double count,
            std::size_t by = 0) const {
    if (ledger != nullptr)
      ledger->add({static_cast<std::uint32_t>((clock.cycle - 1) * deck.i1 + k - 1),
                   static_cast<std::uint8_t>(deck.classes[c].species), stage, cause,
                   static_cast<std::uint8_t>(by), count});
  }

  void start_phase(std::string_view name, std::string_view job) {
    clock.k = 0;
    if (printer != nullptr) printer->start_phase(*this, name, job);
  }
  void print(const Printout& printout) const {
    if (printer != nullptr) printer->print(*this, printout);
  }
  /// A few values about one class.
  void print(std::string_view routine, std::string_view label, std::size_t population,
             std::initializer_list<double> values, std::optional<std::size_t> zone = {}) const {
    print({routine, label, {values.begin(), values.size()}, zone, population});
  }
  void print_classes(std::string_view routine, std::string_view label, std::span<const double> values,
                     std::optional<std::size_t> zone = {}) const {
    print({.routine = routine, .label = label, .values = values, .zone = zone, .by_class = true});
  }

  /// Ends the run at the current step.
  void stop(StopReason reason, std::string_view cause, std::string_view remedy);
  /// Stops the run, and returns false, if one of these counts by class is too large to go on with.
  bool within_bounds(std::span<const double> counts);
  /// Sets the adult totals to the stored adults of step `k`.
  void total_adults(std::size_t k);
};

}  // namespace tercafs
