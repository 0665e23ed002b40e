#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "common/deck/deck.hpp"
#include "common/errors.hpp"
#include "common/text_table.hpp"
#include "comparison/agents/settings.hpp"
#include "comparison/solvers/run_options.hpp"

// How a study sees any model: named parameters in, named series out.
namespace tercafs {

struct Input {
  std::string name{};
  Range range{};
  double value = 0;
  Strings choices{};  ///< if not empty, the value is the index of one of these words
};

struct Outcome {
  StopReason status = StopReason::none;
  std::vector<double> finals{};  ///< one for each of Subject::finals(); none if a stop leaves them unknown
  std::vector<double> times{};   ///< empty unless series were asked for
  std::vector<std::vector<double>> series{};
};

/// Does the runs of one thread.
class Runner {
 public:
  virtual ~Runner() = default;
  /// `values` holds the chosen inputs of each run in turn. Run i uses the random stream `first_run + i`.
  virtual void run(std::span<const double> values, std::uint64_t first_run, std::span<Outcome> outcomes) = 0;
};

class Subject {
 public:
  virtual ~Subject() = default;

  [[nodiscard]] virtual std::string title() const = 0;
  /// Everything that the results depend on.
  [[nodiscard]] virtual std::string definition() const = 0;
  [[nodiscard]] virtual bool is_random() const = 0;
  /// Throws an InputError if there is no such input.
  [[nodiscard]] virtual Input input(std::string_view name) const = 0;
  [[nodiscard]] virtual Strings finals() const = 0;
  [[nodiscard]] virtual Strings series() const = 0;
  /// How many of the first series are the populations themselves.
  [[nodiscard]] virtual std::size_t populations() const = 0;
  [[nodiscard]] virtual TextTable input_table() const = 0;
  /// Runs that are best done together.
  [[nodiscard]] virtual std::size_t block() const = 0;
  /// The subject must outlive it.
  [[nodiscard]] virtual std::unique_ptr<Runner> runner(const Strings& inputs, bool with_series) const = 0;
  /// What a reader should know of the runs done so far.
  [[nodiscard]] virtual Strings notes() const { return {}; }
  /// What a figure calls each series.
  [[nodiscard]] virtual Strings series_labels() const { return series(); }
};

/// Its finals are the adults of each class. Its series add each carnivore species, `carnivores` and
/// `herbivores`.
std::unique_ptr<Subject> deck_subject(Deck deck);
/// The seed matters under CHANCE=YES.
std::unique_ptr<Subject> deck_subject(Deck deck, std::uint64_t seed);
std::unique_ptr<Subject> model_subject(Model model, RunOptions options);
/// Its finals are those of AgentRun::summary(), and are known even for a run that reached the cap.
std::unique_ptr<Subject> agent_subject(const AgentSettings& settings, std::uint64_t seed);

}  // namespace tercafs
