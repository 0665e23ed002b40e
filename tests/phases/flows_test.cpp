// The flows of a run must account for every change on its tape.
#include "common/deck/reader.hpp"
#include "phases/overview/record.hpp"
#include "phases/run.hpp"
#include "tests/phases/random_deck.hpp"

namespace tercafs::test {
namespace {

/// The largest change on the tape that the flows leave unexplained, as a share of the counts involved.
double worst_imbalance(const RunRecord& record) {
  double worst = 0;
  for (std::size_t step = 1; step < record.tape.steps(); ++step) {
    for (std::size_t s = 0; s < record.deck.species.size(); ++s) {
      for (const LifeStage stage : {LifeStage::adult, LifeStage::egg, LifeStage::young}) {
        const double before = record.count(step - 1, s, stage);
        double gap = record.count(step, s, stage) - before;
        double size = before;
        for (const Flow& flow : record.flows_in(step, step + 1)) {
          if (flow.species != s || flow.stage != stage) continue;
          gap -= flow.count;
          size += std::abs(flow.count);
        }
        if (!std::isnan(gap) && gap != 0) worst = std::max(worst, std::abs(gap) / size);
      }
    }
  }
  return worst;
}

RunRecord recorded(Deck deck) {
  Common common(std::move(deck));
  return record_run(common);
}

}  // namespace

TEST_CASE("flows balance against the tape of any deck, with or without chance") {
  check_property(
      [] {
        Deck deck = random_deck();
        deck.plants = any_share() < 0.4;
        deck.chance = any_share() < 0.5;
        const RunRecord record = recorded(deck);
        RC_ASSERT(worst_imbalance(record) < 1e-12);

        // Keeping the books changes nothing, not even the random numbers.
        Common plain(deck);
        run_phases(plain);
        RC_ASSERT(std::ranges::equal(plain.bande.tape.counts, record.tape.counts, [](double a, double b) {
          return a == b || (std::isnan(a) && std::isnan(b));
        }));
        const auto is_whole = [](double count) {
          return std::isnan(count) || (count >= 0 && count == std::floor(count));
        };
        if (deck.chance) RC_ASSERT(std::ranges::all_of(record.tape.counts, is_whole));
      },
      200);
}

TEST_CASE("flows balance for each example deck, and where a climate kills") {
  for (const auto& entry : fs::directory_iterator(source_file("data/decks"))) {
    INFO(entry.path());
    Deck deck = read_deck(entry.path()).deck;
    deck.cycles = std::min<std::size_t>(deck.cycles, 3);
    CHECK(worst_imbalance(recorded(deck)) < 1e-12);
  }
  // Both zones pass 10.5 degrees by step 12, and C then has nowhere to go.
  const RunRecord record = recorded(deck_from("LETHAL=AVOID CCLTT=10.5\n"));
  CHECK(worst_imbalance(record) < 1e-12);
  CHECK(record.count(11, 2, LifeStage::adult) == 0);
  CHECK(Budget(record.flows_in(11, 12), 2, 2).of(LifeStage::adult, Cause::lethal) >
        0.9 * record.count(10, 2, LifeStage::adult));
}

TEST_CASE("flows.csv says who ate how many") {
  // Still prey in two equal zones: each has 50 hunters, which meet 50 * 500 / 1e6 * (3 + 1) * 10 = 1 prey.
  const Sandbox box;
  box.ok(
      "tercafs run --no-plots --set CHOICE=NO --set X=1 --set U1=1e6 --set AN=100 --set BN=0 --set C=1000 "
      "--set VC=0 "
      "--set DA=3 --set VA=10 --set MC=0.5");
  const std::string flows = box.read("out/run/flows.csv");
  CHECK(flows.starts_with("cycle,k,species,stage,cause,by,count\n"));
  CHECK_THAT(flows, Contains("\n1,2,C,adult,eaten,A,-2\n1,2,C,adult,died,,-499\n"));
}

TEST_CASE("a run that explodes or dwindles says why, and what to do") {
  const Sandbox box;
  const auto said = [&](const std::string& words) {
    return replace_all(box.ok("tercafs run --no-plots " + words), "\n", " ");
  };
  CHECK_THAT(said(""), !Contains("explodes") && !Contains("dwindles"));
  CHECK_THAT(said("--set CYCLES=10"), Contains("explodes: ") && Contains("PLANTS=YES"));
  CHECK_THAT(said("--set LETHAL=AVOID --set CCLTT=10.5"),
             Contains("dies out: most are killed by the climate"));
  CHECK_THAT(said("--set LETHAL=AVOID --set CCLOT=10.5"),
             Contains("kills all 400,000 of herbivore C at the first step"));
  CHECK_THAT(said("--set MC=0.2"), Contains("mortality MC") && !Contains("Raise Y"));
  CHECK_THAT(said("data/decks/reserve.deck --set CHANCE=NO --set C=0"), Contains("Give them more prey"));
  CHECK_THAT(said("data/decks/reserve.deck --set CHANCE=NO --set AN=0"), Contains("explodes: "));
  CHECK_THAT(said("--set DA=400 --set PRGXAN=9 --set PRGXAS=9"),
             Contains("most are eaten") && Contains("speed VA"));
  CHECK_THAT(said("--set PLANTS=YES --set 'PCAP(DEEP)=10' --set 'PCAP(EXTERIOR)=10'"),
             Contains("most starve"));
}

TEST_CASE("the picture of the world leads the report, for a deck of any size") {
  const Sandbox box;
  box.ok("tercafs run");
  const std::string world = box.read("out/run/world.svg");
  CHECK_THAT(world, Contains("Who eats whom") && Contains("carnivore B") && Contains("6 to 18 °C") &&
                        Contains("jump at step 25"));
  CHECK_THAT(box.read("out/run/totals.svg"), Contains("carnivore A, underfed (AS)"));
  const std::string page = box.read("out/run/report.html");
  CHECK(page.find("meals of C") < page.find("All zones together"));
  CHECK_THAT(page, Contains("eggs of herbivore G"));

  box.ok("'" + source_file("tests/bench/large-deck") +
         "' > large.deck; tercafs run large.deck --set CYCLES=1 --out large");
  CHECK_THAT(box.read("large/world.svg"), Contains("17 more"));
}

}  // namespace tercafs::test
