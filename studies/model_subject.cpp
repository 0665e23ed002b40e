#include <fmt/format.h>

#include "comparison/model_report.hpp"
#include "studies/subject.hpp"

namespace tercafs {
namespace {

class ModelRunner : public Runner {
 public:
  ModelRunner(const Model& model, RunOptions options, const Strings& inputs, bool with_series)
      : model_(model), options_(std::move(options)), with_series_(with_series) {
    for (const auto& name : inputs) inputs_.push_back(model.index_of(name));
    if (!with_series) options_.times = {options_.times.front(), options_.times.back()};
  }

  void run(std::span<const double> values, std::uint64_t first_run, std::span<Outcome> outcomes) override {
    if (!solver_) solver_ = make_solver(model_, options_, outcomes.size());
    values_.clear();
    for (std::size_t run = 0; run < outcomes.size(); ++run) {
      values_.insert(values_.end(), model_.values.begin(), model_.values.end());
      for (std::size_t i = 0; i < inputs_.size(); ++i)
        values_[run * model_.values.size() + inputs_[i]] = values[run * inputs_.size() + i];
    }
    runs_.resize(outcomes.size());
    solver_->solve({values_, first_run, runs_});
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      const Trajectory& run = runs_[i];
      Outcome& outcome = outcomes[i];
      outcome.status = run.stop.reason;
      outcome.finals.clear();
      if (!run.stop) outcome.finals.assign(run.last().begin(), run.last().end());
      if (!with_series_) continue;
      outcome.times = options_.times;
      outcome.times.resize(run.rows());
      outcome.series.clear();
      for (std::size_t column = 0; column < run.width; ++column) outcome.series.push_back(run.column(column));
    }
  }

 private:
  const Model& model_;
  RunOptions options_;
  bool with_series_;
  std::vector<std::size_t> inputs_;
  std::unique_ptr<Solver> solver_;
  std::vector<double> values_;
  std::vector<Trajectory> runs_;
};

class ModelSubject : public Subject {
 public:
  ModelSubject(Model model, RunOptions options) : model_(std::move(model)), options_(std::move(options)) {}

  [[nodiscard]] std::string title() const override {
    return fmt::format("{} at t = {}", model_.name, options_.times.back());
  }
  [[nodiscard]] std::size_t populations() const override { return model_.variables; }
  [[nodiscard]] TextTable input_table() const override { return value_table(model_); }
  [[nodiscard]] bool is_random() const override { return tercafs::is_random(model_, options_.method); }
  [[nodiscard]] Strings finals() const override { return model_.columns(); }
  [[nodiscard]] Strings series() const override { return model_.columns(); }
  /// Exact runs differ in length, and a long block keeps the lanes full.
  [[nodiscard]] std::size_t block() const override {
    return options_.method == Method::ssa ? 4096 : kWideBatch;
  }

  [[nodiscard]] std::string definition() const override {
    const std::array settings{options_.times.back(), options_.dt,         options_.tolerance,
                              options_.max_steps,    options_.max_events, options_.extinct_below};
    return fmt::format("{}\n{}\n{} {} {}", model_.text, fmt::join(model_.values, " "),
                       name_of(options_.method), options_.seed, fmt::join(settings, " "));
  }

  [[nodiscard]] Input input(std::string_view name) const override {
    const std::size_t index = model_.index_of(name);
    const bool counted = index < model_.variables && counts_individuals(options_.method);
    return {model_.names[index], counted ? whole_numbers(0, 9e15) : model_.range_of(index),
            model_.values[index]};
  }

  [[nodiscard]] std::unique_ptr<Runner> runner(const Strings& inputs, bool with_series) const override {
    return std::make_unique<ModelRunner>(model_, options_, inputs, with_series);
  }

 private:
  Model model_;
  RunOptions options_;
};

}  // namespace

std::unique_ptr<Subject> model_subject(Model model, RunOptions options) {
  return std::make_unique<ModelSubject>(std::move(model), std::move(options));
}

}  // namespace tercafs
