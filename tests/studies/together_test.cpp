#include <algorithm>

#include "common/deck/validation.hpp"
#include "studies/audit/audit.hpp"
#include "studies/audit/plausible.hpp"
#include "studies/audit/together.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("plausible draws move the assumed inputs and readings, and nothing else", "[together]") {
  const Deck& deck = deck_1970();
  const PlausibleInputs inputs(deck);
  Deck copy = deck;
  std::set<std::string> moved;
  for (std::uint64_t stream = 0; stream < 100; ++stream) {
    inputs.draw(kInputGroups[stream % kInputGroups.size()], RandomStream(1, stream), copy);
    CHECK(conflicts_in(copy).empty());
    for (const Parameter& parameter : all_parameters(deck))
      if (parameter.effective(copy) != parameter.effective(deck)) moved.insert(parameter.name(deck));
  }

  for (const Parameter& parameter : all_parameters(deck)) {
    const ParameterKind& kind = *parameter.kind;
    const bool is_open = kind.section == Section::assumed || kind.section == Section::reading;
    INFO(parameter.name(deck));
    // An LTH of 100% has no distance from saturation to scale.
    CHECK(moved.contains(parameter.name(deck)) == (is_open && kind.stem != "CYCLES" && kind.stem != "LTH"));
  }
}

TEST_CASE("bands and shares match a deck whose final counts have a closed form", "[together]") {
  // With no hunters, eggs or deaths, C ends at its start: 400,000 times 2^u, for u even from -1 to 1.
  const Deck deck = deck_from("AN=0 BN=0 OC=0 OTRC=0 MC=0 CHOICE=NO\n");
  const JointAudit audit = audit_together(deck, {.runs = 500, .threads = 2});
  REQUIRE(audit.finished == 500);

  const CountBand& band = audit.bands.bands[4];
  CHECK(band.own.back() == near(4e5));
  const std::array places{-0.9, -0.5, 0.0, 0.5, 0.9};
  for (std::size_t i = 0; i < places.size(); ++i)
    CHECK(band.quantiles[i].back() == near(4e5 * std::exp2(places[i]), 0.09));

  const SobolOutput& shares = audit.shares.outputs[2];
  REQUIRE(shares.name == "C");
  CHECK(shares.shares[0].first.value == near(1, 0.15));
  for (std::size_t group = 1; group < shares.shares.size(); ++group)
    CHECK(shares.shares[group].total.value < 1e-12);
  CHECK(!audit.shares.outputs[0].varies);
}

TEST_CASE("a joint audit's counts agree with its table of runs, on any threads", "[together]") {
  const Sandbox box;
  box.ok(
      "for t in 1 3; do tercafs audit --together --runs 120 --no-plots --threads $t --out $t; done; diff -r "
      "1 3");
  const std::string by_name = "awk -F, 'NR==1 {for (i=1; i<=NF; i++) c[$i]=i; next} ";
  const auto count = [&](const std::string& condition) {
    return std::stod(box.ok(by_name + condition + " {n++} END {print n+0}' 1/together.csv"));
  };

  const double stopped = count(R"($c["status"]!="ok")");
  CHECK(stopped > 0);
  CHECK(count(R"($c["status"]=="lethal" && $c["LETHAL"]=="STOP")") == stopped);
  box.ok("sed -n '1p;/^G ends with more/p' 1/statements.csv > g.csv");
  CHECK(box.column("g.csv", "stopped")[0] == stopped);
  CHECK(box.column("g.csv", "holds_in")[0] == count(R"($c["status"]=="ok" && $c["G_final"]>40*$c["G"])"));
}

TEST_CASE("the strongest mechanisms depend on the reading of the egg loss", "[together]") {
  const Sandbox box;
  const auto share_with = [&](const std::string& options, const std::string& statement) {
    box.ok("tercafs audit --together --runs 30 --no-plots --out a " + options);
    box.ok("sed -n '1p;/^" + statement + "/p' a/statements.csv > one.csv");
    return box.column("one.csv", "share").at(0);
  };
  const std::string both = "The two strongest mechanisms are finding a mate and raids on eggs";
  CHECK(share_with("--set EGGLOSS=PRINTED", both) > 0.9);
  CHECK(share_with("", both) < 0.8);
  CHECK(share_with("--set COURTSHIP=NO", "The strongest mechanism is raids on eggs") > 0);
  for (const char* word : {"LOWER", "EXTERIOR"}) CHECK_THAT(box.read("a/together.csv"), Contains(word));
}

TEST_CASE("an audit flips the six readings, and no mechanism card", "[together]") {
  std::set<std::string> readings;
  for (const Finding& finding : audit(deck_from("HUNGER=NO CHOICE=YES")).findings)
    if (finding.is_reading) readings.insert(finding.name);
  CHECK(readings == std::set<std::string>{"EGGLOSS", "GAMMAH", "LETHAL", "MATES", "REFEED", "SPLIT"});
}

TEST_CASE("a joint audit holds what --set gives, and draws marked figures", "[together]") {
  const Sandbox box;
  CHECK_THAT(box.ok("tercafs audit --together --runs 40 --set EGGLOSS=BALANCED --out a"),
             Contains("not varied: EGGLOSS"));
  CHECK_THAT(box.read("a/together.csv"), !Contains("EGGLOSS"));
  for (const std::string name : {"bands", "bands1", "bands2", "shares", "stops"})
    CHECK_THAT(box.read("a/" + name + ".svg"), Contains("reconstruction"));

  CHECK_THAT(box.fails(3, "tercafs audit --together data/decks/lethal.deck --out a"), Contains("lethal"));
  CHECK(!box.has("a/bands.svg"));
  CHECK_THAT(box.fails(2, "tercafs audit --runs 10"), Contains("--together"));
}

}  // namespace tercafs::test
