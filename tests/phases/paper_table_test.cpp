// The paper's table of subprograms: who calls whom, and what each prints.
#include <cctype>
#include <map>
#include <numbers>
#include <set>

#include "phases/run.hpp"
#include "phases/subprograms.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

using CallGraph = std::map<std::string, std::set<std::string>>;

/// The names that stand before an opening bracket.
Strings names_called(std::string_view code) {
  Strings names;
  std::string name;
  for (const char letter : code.substr(0, code.find("//"))) {
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_') {
      name += letter;
      continue;
    }
    if (letter == '(' && !name.empty()) names.push_back(name);
    name.clear();
  }
  return names;
}

/// Read from the source of PP1 to PP6, where a definition starts in column 1 and its body is indented.
CallGraph calls_in_source() {
  CallGraph graph;
  for (const auto& file : fs::recursive_directory_iterator(source_file("phases"))) {
    const std::string folder = file.path().parent_path().filename().string();
    if (file.path().extension() != ".cpp" || !folder.starts_with("pp") || folder == "pp7_benson") continue;

    const std::string text = contents(file.path());
    std::string function;
    for (const auto line : words(text, "\n")) {
      const Strings names = names_called(line);
      if (!line.starts_with(' ')) function = names.empty() ? "" : names[0];
      if (!function.empty()) graph[function].insert(names.begin(), names.end());
    }
  }
  return graph;
}

/// The 1970 routines that `routine` calls, directly or through helpers of ours.
std::set<std::string> routines_called(CallGraph& graph, const std::string& routine) {
  std::set<std::string> found;
  std::set<std::string> seen{routine};
  for (Strings pending{routine}; !pending.empty();) {
    const auto callees = graph[pending.back()];
    pending.pop_back();
    for (const std::string& name : callees) {
      if (!seen.insert(name).second) continue;
      if (std::ranges::count(subprograms(), upper(name), &Subprogram::name) > 0)
        found.insert(upper(name));
      else
        pending.push_back(name);
    }
  }
  return found;
}

/// Keeps all that a run prints.
class Transcript : public Printer {
 public:
  struct Entry {
    std::string phase{}, routine{}, label{};
    std::size_t k = 0;
    std::vector<double> values{};
  };

  explicit Transcript(const std::string& cards) {
    Common common(deck_from(cards));
    run_phases(common);  // nothing that this run leaves behind may silence the next
    common.printer = this;
    run_phases(common);
  }

  void start_phase(const Common&, std::string_view name, std::string_view) override { phase_ = name; }
  void print(const Common& common, const Printout& printout) override {
    entries.push_back({.phase = phase_,
                       .routine = std::string(printout.routine),
                       .label = std::string(printout.label),
                       .k = common.clock.k,
                       .values = {printout.values.begin(), printout.values.end()}});
  }

  [[nodiscard]] std::vector<Entry> of(const std::string& routine, const std::string& label) const {
    std::vector<Entry> found;
    for (const Entry& entry : entries)
      if (entry.routine == routine && entry.label.find(label) != std::string::npos) found.push_back(entry);
    return found;
  }

  std::vector<Entry> entries;

 private:
  std::string phase_;
};

}  // namespace

TEST_CASE("each routine calls what the paper says it calls", "[paper]") {
  // JARIAT reaches TETA through VARIA2, and DSTRIJ reaches RPARTI and GLOBAL through DISTR.
  CallGraph paper{{"PP1", {"EFFAC", "COSSIN", "MOU"}},
                  {"MOU", {"CALCL", "GAMT", "GAMH"}},
                  {"CALCL", {"PREF"}},
                  {"PREF", {"RRPA"}},
                  {"GAMT", {"TTREL"}},
                  {"GAMH", {"RRHEL"}},
                  {"PP2", {"TEMP", "DSTRIB", "VARIAT"}},
                  {"DSTRIB", {"DISTR"}},
                  {"DISTR", {"RPARTI", "GLOBAL"}},
                  {"VARIAT", {"VARIA2"}},
                  {"VARIA2", {"TETA", "RESULT", "SATURA"}},
                  {"PP3", {"CFF", "ACCOUP", "OEUFS"}},
                  {"ACCOUP", {"TETA"}},
                  {"OEUFS", {"TETA"}},
                  {"PP4", {"DSTRIJ", "JARIAT"}},
                  {"DSTRIJ", {"DISTR"}},
                  {"JARIAT", {"VARIA2"}},
                  {"PP5", {"DSTRIB", "VARIAT"}},
                  {"PP6", {"BANDE"}}};
  CallGraph source = calls_in_source();
  for (const Subprogram& routine : subprograms()) {
    if (routine.folder == "pp7_benson") continue;
    const std::string name(routine.name);
    CAPTURE(name);
    CHECK(routines_called(source, lower(name)) == paper[name]);

    std::set<std::string> documented;
    for (const auto callee : words(routine.calls, " ")) documented.emplace(callee);
    CHECK(documented == paper[name]);
  }
}

TEST_CASE("a listed run makes every call, as often as the paper says", "[paper]") {
  std::map<std::string, int> lines;
  for (const auto& entry : Transcript("X=40").entries) ++lines[entry.phase + " " + entry.routine];

  CHECK(lines["PP1 CALCL"] == 8);
  CHECK(lines["PP1 RRPA"] == 16);
  CHECK(lines["PP1 TTREL"] == 8);
  CHECK(lines["PP1 RRHEL"] == 8);
  CHECK(lines["PP2 TEMP"] == 30 * 2);
  for (const auto& [phase, steps] : std::map<std::string, int>{{"PP2", 25}, {"PP4", 5}, {"PP5", 6}}) {
    CHECK(lines[phase + " RPARTI"] == steps * 8 * 2);
    CHECK(lines[phase + " GLOBAL"] == steps * 8 * 2);
  }
}

TEST_CASE("PREF lists degrees and percentages, and PP3 the whole period", "[paper]") {
  const Transcript run("X=40");
  const double peak = 100 * std::tan(std::numbers::pi / 200);
  CHECK(run.of("PREF", "AT DEG C").at(0).values[4] == near(12.5));  // AN lives from 5 to 20 degrees
  CHECK(run.of("PREF", "AT % RH").at(0).values[0] == near(46));
  CHECK(run.of("PREF", "AT THE POINT").at(0).values[4] == near(peak, 1e-9));
  CHECK(run.of("PREF", "PER DEG C").at(0).values[4] == near(peak / 0.15, 1e-9));
  CHECK(run.of("PREF", "UP TO THERE").at(0).values[9] == near(100));
  CHECK(run.of("PP3", "AS PP2 LEFT THEM").size() == 25 * 2);
  CHECK(run.of("PP3", "EGGS IN BURROWS").size() == 6 * 2);
}

TEST_CASE("ACCOUP lists the matings of each step and their total", "[paper]") {
  // 1,000 of C in each zone, never eaten. C is the fifth class, and mating lasts five steps.
  const Transcript run("CHOICE=NO X=2 U1=1E6 MC=0 AN=0 BN=0 C=1000");
  const double chance = 500 / 1e6 * 2 * 16 / std::numbers::pi;
  const auto second_step = run.of("ACCOUP", "FEMALES, MATINGS").at(4 * 5 + 1);
  CHECK(second_step.k == 6);
  CHECK(second_step.values[2] == near(500 * (1 - chance) * chance));
  CHECK(run.of("ACCOUP", "IN ALL").at(4).values[0] == near(500 * (1 - std::pow(1 - chance, 5))));
}

TEST_CASE("TETA's integral is summed beside its closed form", "[paper]") {
  const auto sums = Transcript("VE=100 VF=0").of("TETA", "SUM; CLOSED FORM");
  REQUIRE(sums.size() == 16);
  CHECK(sums[0].values[0] == near(100.040004001601));
  CHECK(sums[1].values[0] == near(400 / std::numbers::pi, 1e-8));
  CHECK(sums[2].values[0] == near(100));
  for (const auto& sum : sums) CHECK(sum.values[0] == near(sum.values[1], 1e-8));
}

}  // namespace tercafs::test
