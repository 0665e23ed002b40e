#include <fmt/format.h>

#include "comparison/agents/agents.hpp"
#include "studies/subject.hpp"

namespace tercafs {
namespace {

class AgentRunner : public Runner {
 public:
  AgentRunner(const AgentSettings& settings, std::uint64_t seed, const Strings& inputs)
      : settings_(settings), seed_(seed) {
    for (const auto& name : inputs) fields_.push_back(agent_parameter(name).field);
  }

  void run(std::span<const double> values, std::uint64_t first_run, std::span<Outcome> outcomes) override {
    const double* value = values.data();
    for (Outcome& outcome : outcomes) {
      for (const auto field : fields_) settings_.*field = *value++;
      const RandomStream random(seed_, first_run++);
      outcome = {StopReason::invalid};
      if (settings_.sheep + settings_.wolves > settings_.max_animals) continue;
      const AgentRun run = run_agents(settings_, random);
      outcome = {run.stop.reason, run.summary(), run.t, {run.sheep, run.wolves, run.b}};
    }
  }

 private:
  AgentSettings settings_;
  std::uint64_t seed_;
  std::vector<double AgentSettings::*> fields_;
};

class AgentSubject : public Subject {
 public:
  AgentSubject(const AgentSettings& settings, std::uint64_t seed) : settings_(settings), seed_(seed) {}

  [[nodiscard]] std::string title() const override { return "wolves and sheep"; }
  [[nodiscard]] std::string definition() const override {
    return fmt::format("{}{} {}", input_table().plain(), settings_.max_animals, seed_);
  }
  [[nodiscard]] bool is_random() const override { return true; }
  [[nodiscard]] Strings finals() const override { return AgentRun::summary_names(); }
  [[nodiscard]] Strings series() const override { return {"sheep", "wolves", "b"}; }
  [[nodiscard]] std::size_t populations() const override { return 2; }
  [[nodiscard]] TextTable input_table() const override { return settings_table(settings_); }
  [[nodiscard]] std::size_t block() const override { return 1; }

  [[nodiscard]] Input input(std::string_view name) const override {
    const AgentParameter& parameter = agent_parameter(name);
    return {std::string(parameter.name), parameter.range, settings_.*parameter.field, parameter.choices};
  }

  [[nodiscard]] std::unique_ptr<Runner> runner(const Strings& inputs, bool /*with_series*/) const override {
    return std::make_unique<AgentRunner>(settings_, seed_, inputs);
  }

 private:
  AgentSettings settings_;
  std::uint64_t seed_;
};

}  // namespace

std::unique_ptr<Subject> agent_subject(const AgentSettings& settings, std::uint64_t seed) {
  return std::make_unique<AgentSubject>(settings, seed);
}

}  // namespace tercafs
