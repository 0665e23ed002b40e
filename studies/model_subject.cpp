#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>
#include <cmath>

#include "comparison/language/identity.hpp"
#include "comparison/language/labels.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/shown.hpp"
#include "studies/subject.hpp"

namespace tercafs {
namespace {

/// Counted by all threads.
struct RunTally {
  std::atomic<std::uint64_t> stiff = 0, eventless = 0;
};

class ModelRunner : public Runner {
 public:
  ModelRunner(const Model& model, RunOptions options, const Strings& inputs, bool with_series,
              RunTally& tally)
      : model_(model),
        options_(std::move(options)),
        with_series_(with_series),
        tally_(tally),
        columns_(shown_columns(model)) {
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
    for (std::size_t i = 0; i < outcomes.size(); ++i) record(runs_[i], outcomes[i]);
  }

 private:
  void record(const Trajectory& run, Outcome& outcome) {
    outcome.status = run.stop.reason;
    outcome.finals.clear();
    if (!run.stop)
      for (const std::size_t column : columns_) outcome.finals.push_back(run.last()[column]);

    if (with_series_) {
      const MethodRun shown = shown_part(model_, options_, run);
      outcome.times = times_up_to(shown.options.times, shown.run.rows());
      outcome.series.clear();
      for (std::size_t i = 0; i < columns_.size(); ++i) outcome.series.push_back(shown.run.column(i));
      return;
    }
    if (run.stiff_from) ++tally_.stiff;
    if (!model_.events.empty() && std::ranges::all_of(run.firings, [](auto count) { return count == 0; }))
      ++tally_.eventless;
  }

  const Model& model_;
  RunOptions options_;
  bool with_series_;
  RunTally& tally_;
  std::vector<std::size_t> columns_, inputs_;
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
  [[nodiscard]] std::size_t populations() const override { return shown_variables(model_); }
  [[nodiscard]] TextTable input_table() const override { return value_table(model_); }
  [[nodiscard]] bool is_random() const override { return tercafs::is_random(model_, options_.method); }
  [[nodiscard]] Strings finals() const override { return shown_names(model_); }
  [[nodiscard]] Strings series() const override { return shown_names(model_); }
  [[nodiscard]] Strings series_labels() const override { return labels_of(model_, series()); }
  /// Exact runs differ in length, and a long block keeps the lanes full.
  [[nodiscard]] std::size_t block() const override {
    return options_.method == Method::ssa ? 4096 : kWideBatch;
  }

  [[nodiscard]] std::string definition() const override {
    const std::array settings{options_.times.back(), options_.dt,         options_.tolerance,
                              options_.max_steps,    options_.max_events, options_.extinct_below};
    // Sweeps begun by release 1.0.0 must keep their definitions. It ran a file's meth=stiff with rk45, and
    // the file's text already holds its @ dtmax.
    const bool stiff_by_file = options_.method == Method::stiff && model_.method == Method::stiff;
    std::string text = fmt::format(
        "{}\n{}\n{} {} {}", identifying_text(model_.text), fmt::join(model_.values, " "),
        name_of(stiff_by_file ? Method::rk45 : options_.method), options_.seed, fmt::join(settings, " "));
    if (std::isfinite(options_.max_step) && options_.max_step != model_.max_step)
      text += fmt::format("\nmax-step {}", options_.max_step);
    return text;
  }

  [[nodiscard]] Input input(std::string_view name) const override {
    const std::size_t index = model_.index_of(name);
    const bool counted = index < model_.variables && counts_individuals(options_.method);
    return {model_.names[index], counted ? whole_numbers(0, 9e15) : model_.range_of(index),
            model_.values[index]};
  }

  [[nodiscard]] std::unique_ptr<Runner> runner(const Strings& inputs, bool with_series) const override {
    return std::make_unique<ModelRunner>(model_, options_, inputs, with_series, tally_);
  }

  [[nodiscard]] Strings notes() const override {
    Strings notes;
    if (tally_.stiff > 0)
      notes.push_back(fmt::format("The stiff method took over in {} of the runs.", tally_.stiff.load()));
    if (tally_.eventless > 0)
      notes.push_back(fmt::format("No event came in {} of the runs.", tally_.eventless.load()));
    return notes;
  }

 private:
  Model model_;
  RunOptions options_;
  mutable RunTally tally_;
};

}  // namespace

std::unique_ptr<Subject> model_subject(Model model, RunOptions options) {
  return std::make_unique<ModelSubject>(std::move(model), std::move(options));
}

}  // namespace tercafs
