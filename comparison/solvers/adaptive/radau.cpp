// The formulation follows Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.8.
#include <algorithm>
#include <array>
#include <complex>
#include <limits>
#include <numeric>

#include "comparison/solvers/adaptive/stepper.hpp"

namespace tercafs::adaptive {
namespace {

constexpr std::size_t kStages = 5;
using Row = std::array<double, kStages>;
using Square = std::array<Row, kStages>;

constexpr Row kNodes{0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1.0};
/// The inverse of the method's matrix is kFromModes B kToModes. B holds one real eigenvalue, and then a block
/// {{re, -im}, {im, re}} for each complex pair.
constexpr double kRealEigenvalue = 6.2867047517292765;
constexpr std::array<std::complex<double>, 2> kComplexEigenvalues{
    {{3.655694325463572, 6.543736899360077}, {5.70095329867179, 3.2102656003085497}}};
constexpr Square kFromModes{{{0.013576867344947943, -0.010242047817908826, 0.04767387729029572,
                              -0.011478515255229515, -0.01401985889287541},
                             {0.0016179004017190875, 0.05017286451737106, -0.09433181918161143,
                              -0.007668830749180163, 0.024708578426518527},
                             {0.07915785334744721, -0.23053953404341795, 0.1027030453801259,
                              0.01939846399882895, 0.08180035370375117},
                             {0.41225608268046143, 0.37789390224886127, 0.46674413033249434,
                              0.40760117128019907, 0.19968242788680252},
                             {1.0, 1.0, 0.0, 1.0, 0.0}}};
constexpr Square kToModes{
    {{27.697693775684087, 12.783337911304406, 3.20848938671343, -0.9514904122489162, 0.7415504960259897},
     {5.344186437834912, 4.593615567759161, -3.0363603234594243, 1.050660190231459, -0.27277861186429625},
     {3.748059807439805, -3.984965736343885, -1.0444156416080188, 1.1840985681379486, -0.44991777015678036},
     {-33.041880213519, -17.376953479063566, -0.17212906325400557, -0.09916977798254265, 0.5312281158383066},
     {-8.611443979875292, 9.699991409528808, 1.9147286396968743, 2.41869200608494, -1.0474634879353375}}};
/// From the changes at the nodes to the coefficients of s, s^2 and so on.
constexpr Square kToPowers{
    {{27.78093394406464, -3.641478498049213, 1.2525477211691187, -0.5920031671845428, 0.2},
     {-208.02785730090133, 77.88337605511782, -29.167414317829696, 14.111895563613205, -4.8},
     {524.1878839694918, -264.89491356822634, 137.90290440413477, -72.39587480540027, 25.2},
     {-543.8283560361325, 317.67586907995275, -202.09087094360743, 123.04335789978718, -44.8},
     {199.88739542347736, -127.022853068795, 92.10283313613321, -64.16737549081559, 25.2}}};

Row times(const Square& matrix, const Row& row) {
  Row product{};
  for (std::size_t i = 0; i < kStages; ++i)
    product[i] = std::inner_product(row.begin(), row.end(), matrix[i].begin(), 0.0);
  return product;
}

class Radau : public Stepper {
 public:
  Radau(Flow& flow, const Allowance& allowance) : flow_(flow), allowance_(allowance) {}

  void restart() override { converged_ = false; }

  void attempt(Step& step) override {
    flow_.jacobian(step.time, step.start, jacobian_);
    factor(step);
    guess(step);
    step.stiff = false;
    step.end = step.start;
    step.error = solve_stages(step);
    converged_ = step.error == 0;
    if (!converged_) return;

    last_ = {step.time, step.length, kStages + 1, std::move(last_.coefficients)};
    last_.coefficients.resize(step.start.size() * last_.terms);
    for (std::size_t i = 0; i < step.start.size(); ++i) {
      last_.of(i)[0] = step.start[i];
      std::ranges::copy(times(kToPowers, changes_[i]), last_.of(i).begin() + 1);
      step.end[i] += changes_[i].back();
    }
    // Between two nodes the defect shows the error of the rows as well, which a stiff step's end does not.
    const double inside = defect(step, 0.43);
    step.error = std::max(inside, 0.25 * defect(step, 0));
  }

  void interpolate(const Step& /*step*/, Piece& piece) override { piece = last_; }
  [[nodiscard]] int error_order() const override { return kStages + 1; }

 private:
  /// Each eigenvalue over the step, less the Jacobian. A complex one is a real system of twice the size.
  void factor(const Step& step) {
    const std::size_t n = step.start.size();
    entries_.clear();
    for (const MatrixEntry& entry : jacobian_) entries_.push_back({entry.row, entry.column, -entry.value});
    for (std::size_t i = 0; i < n; ++i) entries_.push_back({i, i, kRealEigenvalue / step.length});
    real_.factor(n, entries_);

    for (std::size_t pair = 0; pair < complex_.size(); ++pair) {
      const std::complex<double> shift = kComplexEigenvalues[pair] / step.length;
      entries_.clear();
      for (const std::size_t part : {0U, 1U}) {
        for (const MatrixEntry& entry : jacobian_)
          entries_.push_back({2 * entry.row + part, 2 * entry.column + part, -entry.value});
        for (std::size_t i = 0; i < n; ++i) {
          entries_.push_back({2 * i + part, 2 * i + part, shift.real()});
          entries_.push_back({2 * i + part, 2 * i + 1 - part, part == 0 ? -shift.imag() : shift.imag()});
        }
      }
      complex_[pair].factor(2 * n, entries_);
    }
  }

  /// Continues the last polynomial, if this step starts on it.
  void guess(const Step& step) {
    const std::size_t n = step.start.size();
    bool continues =
        converged_ && step.time >= last_.start && step.time + step.length < last_.start + 4 * last_.length;
    for (std::size_t i = 0; i < n && continues; ++i)
      continues = std::abs(last_.at(i, step.time) - step.start[i]) < allowance_.of(i, step.start[i], 0);

    changes_.assign(n, {});
    for (std::size_t i = 0; i < n && continues; ++i)
      for (std::size_t stage = 0; stage < kStages; ++stage)
        changes_[i][stage] = last_.at(i, step.time + kNodes[stage] * step.length) - step.start[i];
  }

  /// Newton's method. Returns 0 if it converges, and otherwise the error to report.
  double solve_stages(const Step& step) {
    constexpr double kDiverged = 100;  // which about halves the step
    const double enough = std::max(0.003, 10 * std::numeric_limits<double>::epsilon() / allowance_.tolerance);
    double last_size = 0;
    for (int round = 0; round < 10; ++round) {
      const double size = improve_stages(step);
      if (!std::isfinite(size)) return round == 0 ? size : kDiverged;
      if (size <= 0.1 * enough) return 0;
      if (round > 0) {
        const double rate = size / last_size;
        if (rate >= 0.9) return size <= 10 * enough ? 0 : kDiverged;
        if (rate / (1 - rate) * size <= enough) return 0;
      }
      last_size = size;
    }
    return kDiverged;
  }

  /// Returns the size of the correction, over the allowance.
  double improve_stages(const Step& step) {
    const std::size_t n = step.start.size();
    residuals_.resize(n);
    work_.resize(n);
    for (std::size_t stage = 0; stage < kStages; ++stage) {
      for (std::size_t i = 0; i < n; ++i) work_[i] = step.start[i] + changes_[i][stage];
      const auto rates = flow_.rates(step.time + kNodes[stage] * step.length, work_);
      for (std::size_t i = 0; i < n; ++i) residuals_[i][stage] = rates[i];
    }

    for (State& side : sides_) side.clear();
    for (std::size_t i = 0; i < n; ++i) {
      const Row rates = times(kToModes, residuals_[i]), modes = times(kToModes, changes_[i]);
      work_[i] = rates[0] - kRealEigenvalue / step.length * modes[0];
      for (std::size_t pair = 0, k = 1; pair < sides_.size(); ++pair, k += 2) {
        const std::complex<double> shift = kComplexEigenvalues[pair] / step.length;
        sides_[pair].push_back(rates[k] - (shift.real() * modes[k] - shift.imag() * modes[k + 1]));
        sides_[pair].push_back(rates[k + 1] - (shift.imag() * modes[k] + shift.real() * modes[k + 1]));
      }
    }
    real_.solve(work_);
    for (std::size_t pair = 0; pair < sides_.size(); ++pair) complex_[pair].solve(sides_[pair]);

    double squares = 0;
    for (std::size_t i = 0; i < n; ++i) {
      const Row correction = times(kFromModes, {work_[i], sides_[0][2 * i], sides_[0][2 * i + 1],
                                                sides_[1][2 * i], sides_[1][2 * i + 1]});
      for (std::size_t stage = 0; stage < kStages; ++stage) changes_[i][stage] += correction[stage];
      const double weight = 1 / allowance_.of(i, step.start[i], step.start[i] + changes_[i].back());
      for (const double part : correction) squares += part * weight * (part * weight);
    }
    return std::sqrt(squares / static_cast<double>(n * kStages));
  }

  /// How far the polynomial is from a solution at a fraction of the step, over the allowance.
  double defect(const Step& step, double fraction) {
    const std::size_t n = step.start.size();
    const double time = step.time + fraction * step.length;
    for (std::size_t i = 0; i < n; ++i) {
      work_[i] = 0;
      for (std::size_t k = kStages + 1; k-- > 0;) work_[i] = work_[i] * fraction + last_.of(i)[k];
    }
    const auto rates = fraction == 0 ? std::span<const double>(step.slope) : flow_.rates(time, work_);
    for (std::size_t i = 0; i < n; ++i) {
      double slope = 0;
      for (std::size_t k = kStages; k > 0; --k)
        slope = slope * fraction + static_cast<double>(k) * last_.of(i)[k];
      work_[i] = rates[i] - slope / step.length;
    }
    real_.solve(work_);

    double squares = 0;
    for (std::size_t i = 0; i < n; ++i) {
      const double share = work_[i] / allowance_.of(i, step.start[i], step.end[i]);
      squares += share * share;
    }
    return std::sqrt(squares / static_cast<double>(n));
  }

  Flow& flow_;
  const Allowance& allowance_;
  MatrixEntries jacobian_, entries_;
  FactoredMatrix real_;
  std::array<FactoredMatrix, 2> complex_;
  std::vector<Row> changes_,
      residuals_;  ///< by variable: the state at each node less the start, and the rates
  State work_;
  std::array<State, 2> sides_;
  Piece last_;
  bool converged_ = false;
};

}  // namespace

std::unique_ptr<Stepper> make_radau(Flow& flow, const Allowance& allowance) {
  return std::make_unique<Radau>(flow, allowance);
}

}  // namespace tercafs::adaptive
