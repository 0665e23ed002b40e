#include <fmt/format.h>

#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/validation.hpp"
#include "phases/run.hpp"
#include "phases/run_report.hpp"
#include "studies/subject.hpp"

namespace tercafs {
namespace {

class DeckRunner : public Runner {
 public:
  DeckRunner(const Deck& deck, const ParameterIndex& index, const Strings& inputs, bool with_series,
             std::uint64_t seed)
      : common_(deck) {
    for (const auto& name : inputs) inputs_.push_back(index.require(name));
    common_.bande.wanted = with_series;
    common_.random.seed = seed;
  }

  void run(std::span<const double> values, std::uint64_t first_run, std::span<Outcome> outcomes) override {
    const double* value = values.data();
    for (Outcome& outcome : outcomes) {
      common_.random.stream = first_run++;
      outcome.status = StopReason::none;
      outcome.finals.clear();
      for (const auto& parameters : inputs_) {
        if (!parameters[0].kind->range.contains(*value)) outcome.status = StopReason::invalid;
        for (const Parameter& parameter : parameters)
          if (outcome.status == StopReason::none) parameter.set(common_.deck, *value);
        ++value;
      }
      if (!conflicts_in(common_.deck).empty()) outcome.status = StopReason::invalid;
      if (outcome.status == StopReason::invalid) continue;
      run_phases(common_);
      outcome.status = common_.clock.stop.reason;
      if (!common_.clock.stop) outcome.finals = common_.adults.total;
      if (common_.bande.wanted) sum_series(outcome);
    }
  }

 private:
  void sum_series(Outcome& outcome) const {
    const Deck& deck = common_.deck;
    const Tape& tape = common_.bande.tape;
    const std::size_t classes = deck.classes.size();
    outcome.times.resize(tape.steps());
    outcome.series.assign(classes + deck.carnivores + (deck.plants ? 3 : 2),
                          std::vector<double>(tape.steps()));
    for (std::size_t step = 0; step < tape.steps(); ++step) {
      outcome.times[step] = static_cast<double>(step + 1);
      for (std::size_t c = 0; c < classes; ++c) {
        const double adults = outcome.series[c][step] = tape.adults(step, c);
        const bool carnivore = c < deck.carnivore_classes();
        if (carnivore) outcome.series[classes + c / 2][step] += adults;
        outcome.series[classes + deck.carnivores + (carnivore ? 0 : 1)][step] += adults;
      }
      for (std::size_t zone = 0; zone < tape.zones.size() && deck.plants; ++zone)
        outcome.series.back()[step] += tape.plants[step * tape.zones.size() + zone];
    }
  }

  Common common_;
  std::vector<std::vector<Parameter>> inputs_;
};

class DeckSubject : public Subject {
 public:
  DeckSubject(Deck deck, std::uint64_t seed) : deck_(std::move(deck)), index_(deck_), seed_(seed) {}

  [[nodiscard]] std::string title() const override { return deck_.heading(); }
  [[nodiscard]] std::string definition() const override {
    return punch(deck_) + (deck_.chance ? fmt::format("seed {}\n", seed_) : "");
  }
  [[nodiscard]] std::size_t populations() const override { return deck_.classes.size(); }
  [[nodiscard]] TextTable input_table() const override { return tercafs::input_table(deck_); }
  [[nodiscard]] bool is_random() const override { return deck_.chance; }
  [[nodiscard]] std::size_t block() const override {
    return deck_.cycles * deck_.i1 * deck_.classes.size() > 20'000 ? 1 : 64;
  }

  [[nodiscard]] Input input(std::string_view name) const override {
    const auto& found = index_.require(name);
    if (found[0].kind->needs_plants && !deck_.plants)
      throw InputError(upper(name) + " does nothing without PLANTS=YES");
    if (found[0].kind->stem == "CHANCE")
      throw InputError("CHANCE cannot be varied; give --set CHANCE=YES and --runs N");
    return {found.size() == 1 ? found[0].name(deck_) : upper(name), found[0].kind->range,
            found[0].effective(deck_), found[0].kind->choices};
  }

  [[nodiscard]] Strings finals() const override {
    Strings names;
    for (const Population& population : deck_.classes) names.push_back(population.name);
    return names;
  }

  [[nodiscard]] Strings series() const override {
    Strings names = finals();
    for (std::size_t s = 0; s < deck_.carnivores; ++s) names.push_back(deck_.species[s].name);
    names.insert(names.end(), {"carnivores", "herbivores"});
    if (deck_.plants) names.emplace_back("plants");
    return names;
  }

  [[nodiscard]] std::unique_ptr<Runner> runner(const Strings& inputs, bool with_series) const override {
    return std::make_unique<DeckRunner>(deck_, index_, inputs, with_series, seed_);
  }

 private:
  Deck deck_;
  ParameterIndex index_;
  std::uint64_t seed_;
};

}  // namespace

std::unique_ptr<Subject> deck_subject(Deck deck) { return deck_subject(std::move(deck), 1); }

std::unique_ptr<Subject> deck_subject(Deck deck, std::uint64_t seed) {
  return std::make_unique<DeckSubject>(std::move(deck), seed);
}

}  // namespace tercafs
