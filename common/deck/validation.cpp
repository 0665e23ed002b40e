#include "common/deck/validation.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/deck/parameters.hpp"
#include "common/errors.hpp"

namespace tercafs {
namespace {

Conflict out_of_order(const Deck& deck, std::size_t owner, std::string_view low, std::string_view high,
                      bool strict) {
  const auto parameter = [&](std::string_view stem) {
    return Parameter{&*std::ranges::find(glossary(), stem, &ParameterKind::stem), owner};
  };
  const Parameter a = parameter(low);
  const Parameter b = parameter(high);
  return {{a.name(deck), b.name(deck)},
          fmt::format("{} = {} must be {} {} = {}", a.name(deck), a.text(deck), strict ? "below" : "at most",
                      b.name(deck), b.text(deck))};
}

}  // namespace

std::vector<Conflict> conflicts_in(const Deck& deck) {
  std::vector<Conflict> conflicts;
  const auto below = [&](auto low, auto high, const char* low_stem, const char* high_stem,
                         std::size_t owner = 0) {
    if (low >= high) conflicts.push_back(out_of_order(deck, owner, low_stem, high_stem, true));
  };
  const auto at_most = [&](auto low, auto high, const char* low_stem, const char* high_stem,
                           std::size_t owner = 0) {
    if (low > high) conflicts.push_back(out_of_order(deck, owner, low_stem, high_stem, false));
  };
  below(deck.k1, deck.k2, "K1", "K2");
  at_most(deck.k2, deck.k3, "K2", "K3");
  below(deck.k3, deck.k4, "K3", "K4");
  below(deck.k4, deck.k5, "K4", "K5");
  at_most(deck.k5, deck.i1, "K5", "I1");
  for (std::size_t c = 0; c < deck.classes.size(); ++c) {
    const Curves& curves = deck.classes[c].curves;
    below(curves.lot, curves.ltt, "LOT", "LTT", c);
    below(curves.loh, curves.lth, "LOH", "LTH", c);
    below(curves.vlo, curves.vlt, "VLO", "VLT", c);
    at_most(curves.rlmi, curves.rlmx, "RLMI", "RLMX", c);
    at_most(curves.remi, curves.relm, "REMI", "RELM", c);
  }
  const double rows =
      static_cast<double>(deck.cycles) * static_cast<double>(deck.i1) *
      static_cast<double>(deck.zones.size() * (4 * deck.classes.size() + (deck.plants ? 1 : 0)));
  if (rows > kMostTapeRows)
    conflicts.push_back(
        {{"CYCLES", "I1"},
         fmt::format("CYCLES = {} and I1 = {} make {:.0f} tape rows; the limit is 50 million a run",
                     deck.cycles, deck.i1, rows)});
  return conflicts;
}

void validate(const Deck& deck) {
  Strings messages;
  for (auto& conflict : conflicts_in(deck)) messages.push_back(std::move(conflict.message));
  if (!messages.empty()) throw InputError(join(messages, "\n"));
}

}  // namespace tercafs
