#include "common/deck/mechanisms.hpp"

#include <array>
#include <map>

#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "phases/run.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// The largest relative gap between the herbivores of the limit deck, at scale `s`, and Lotka-Volterra's
/// prey.
double gap_to_lotka_volterra(const Deck& deck, double s) {
  Common common(deck);
  run_phases(common);

  using State = std::array<double, 2>;
  const double e = 6 * 100.040004001601 / (2 * 9e8);
  const auto moved = [&](State from, State slope_at, double h) {
    const auto [prey, predators] = slope_at;
    return State{from[0] + h * prey * (0.1 * s - 29 * e * predators),
                 from[1] + h * predators * (0.25 * e * prey - 0.087 * s)};
  };

  State state{1.5e6 * s, 1e4 * s};
  double gap = 0;
  for (std::size_t cycle = 1; cycle <= deck.cycles; ++cycle) {
    for (int i = 0; i < 20; ++i) state = moved(state, moved(state, state, 0.025), 0.05);  // the midpoint rule
    gap = std::max(gap, std::abs(common.bande.tape.adults(30 * cycle - 1, 4) / state[0] - 1));
  }
  return gap;
}

double final_carnivores(const std::string& cards) {
  Common common(deck_from(cards));
  run_phases(common);
  const auto& total = common.adults.total;
  return total[0] + total[1] + total[2] + total[3];
}

/// The cards of a shipped deck, open to more.
std::string cards_of(const std::string& name) {
  const std::string text = contents(source_file("data/decks/" + name));
  return text.substr(0, text.rfind("END"));
}

}  // namespace

TEST_CASE("the gap to Lotka-Volterra shrinks with the rates", "[mechanisms]") {
  const Deck shipped = deck_from(cards_of("lotka-volterra-limit.deck"));
  const auto gap_at = [&](double s) {
    Deck deck = shipped;
    for (const auto& [name, value] : std::map<std::string, double>{
             {"OC", 0.2 * s}, {"M(A)", 0.003 * s}, {"AN", 1e4 * s}, {"C", 1.5e6 * s}, {"CYCLES", 130 / s}})
      set_parameter(deck, name, exact(value));
    return gap_to_lotka_volterra(deck, s);
  };
  const double quarter = gap_to_lotka_volterra(shipped, 0.25);
  CHECK(gap_at(1) == near(0.30, 0.03));
  CHECK(quarter == near(0.069, 0.03));
  CHECK(gap_at(0.0625) < quarter / 3);
}

TEST_CASE("carnivores need prey on the hunger deck, and not on the built-in one", "[mechanisms]") {
  const std::string no_prey = "C=0 E=0 F=0 G=0\n";
  CHECK(final_carnivores(no_prey) > final_carnivores("X=40"));
  CHECK(final_carnivores(cards_of("hunger.deck") + no_prey) < final_carnivores(cards_of("hunger.deck")) / 2);
}

TEST_CASE("a mechanism is punched only when it is off", "[mechanisms]") {
  CHECK(punch(deck_from("SPLIT=LOWER HUNGER=YES")) == punch(deck_from("X=40")));
  CHECK_THAT(punch(deck_from("X=40")), !Contains("SPLIT"));
  for (const Mechanism& mechanism : kMechanisms) {
    Deck deck = deck_from("X=40");
    mechanism.switch_off(deck);
    CHECK(punch(deck) == punch(deck_from(std::string(mechanism.card) + "=NO")));
    CHECK(!mechanism.is_on(deck_from(punch(deck))));
  }
}

TEST_CASE("a comment may start with the name of a mechanism", "[mechanisms]") {
  const Deck deck = deck_from("Courtship is short here\nK2=7\nChoice of zone\nCHOICE HUNGER\nNO NO\n");
  CHECK(deck.courtship);
  CHECK(!deck.choice);
}

TEST_CASE("without choice, animals spread by area and no climate kills", "[mechanisms]") {
  Common common(deck_from("CHOICE=NO ZET=-40 AREA(DEEP)=2.7E9"));
  run_phases(common);
  CHECK(!common.clock.stop);
  CHECK(row(common.adults.count, 1, 1)[4] == near(300000));

  common.deck.zones[1].area = 9e8;
  run_phases(common);
  CHECK(row(common.adults.count, 1, 1)[4] == near(200000));
}

}  // namespace tercafs::test
