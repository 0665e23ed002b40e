#include <algorithm>

#include "comparison/solvers/adaptive/stepper.hpp"

namespace tercafs::adaptive {
namespace {

class RungeKutta : public Stepper {
 public:
  RungeKutta(const Tableau& tableau, Flow& flow, const Allowance& allowance)
      : tableau_(tableau), flow_(flow), allowance_(allowance), stages_(tableau.times.size()) {}

  void attempt(Step& step) override {
    changes_.resize(step.start.size() * stages_);
    keep(0, step.slope, step.length);
    for (std::size_t stage = 1; stage < tableau_.last; ++stage) evaluate(step, stage, within_);
    evaluate(step, tableau_.last, step.end);

    double fine = 0, rough = 0, rate_gap = 0, state_gap = 0;
    for (std::size_t i = 0; i < step.start.size(); ++i) {
      const double weight = 1 / allowance_.of(i, step.start[i], step.end[i]);
      const auto add_square = [&](double& sum, double value) { sum += value * weight * (value * weight); };
      add_square(fine, combine(tableau_.error, i));
      add_square(rough, combine(tableau_.rough_error, i));
      // The last two stages stand at the same time, so their differences estimate the fastest rate.
      add_square(rate_gap, changes_of(i)[tableau_.last] - changes_of(i)[tableau_.last - 1]);
      add_square(state_gap, step.end[i] - within_[i]);
    }
    const double squares = fine == 0 ? 0 : fine * (fine / (fine + 0.01 * rough));
    step.error = std::isinf(fine + rough) ? kInfinity
                 : std::isnan(rate_gap)   ? kMissing
                                          : std::sqrt(squares / static_cast<double>(step.start.size()));
    step.stiff = rate_gap > tableau_.stiff_reach * tableau_.stiff_reach * state_gap;
  }

  void interpolate(const Step& step, Piece& piece) override {
    for (std::size_t stage = tableau_.last + 1; stage < stages_; ++stage) evaluate(step, stage, within_);
    piece = {step.time, step.length, tableau_.terms(), std::move(piece.coefficients)};
    piece.coefficients.resize(step.start.size() * piece.terms);
    for (std::size_t i = 0; i < step.start.size(); ++i)
      tableau_.interpolate(step.start[i], step.end[i], changes_of(i), piece.of(i));
  }

  [[nodiscard]] int error_order() const override { return tableau_.error_order; }

 private:
  [[nodiscard]] std::span<const double> changes_of(std::size_t i) const {
    return {&changes_[i * stages_], stages_};
  }

  /// A weighted sum of the stages' departures from the first. A steady rate then leaves no rounding error.
  [[nodiscard]] double combine(const Tableau::Weights& weights, std::size_t i) const {
    const auto changes = changes_of(i);
    double sum = 0;
    for (std::size_t stage = 1; stage < weights.size(); ++stage)
      sum += weights[stage] * (changes[stage] - changes[0]);
    return sum;
  }

  void keep(std::size_t stage, std::span<const double> rates, double length) {
    for (std::size_t i = 0; i < rates.size(); ++i) changes_[i * stages_ + stage] = length * rates[i];
  }

  void evaluate(const Step& step, std::size_t stage, State& state) {
    const double reach = tableau_.times[stage];
    state.resize(step.start.size());
    for (std::size_t i = 0; i < state.size(); ++i)
      state[i] = step.start[i] + (reach * changes_of(i)[0] + combine(tableau_.weights[stage], i));
    keep(stage, flow_.rates(step.time + reach * step.length, state), step.length);
  }

  const Tableau& tableau_;
  Flow& flow_;
  const Allowance& allowance_;
  std::size_t stages_;
  std::vector<double> changes_;  ///< the step times the rate, by variable and then stage
  State within_;
};

}  // namespace

std::unique_ptr<Stepper> make_runge_kutta(const Tableau& tableau, Flow& flow, const Allowance& allowance) {
  return std::make_unique<RungeKutta>(tableau, flow, allowance);
}

}  // namespace tercafs::adaptive
