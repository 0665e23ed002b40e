#include "compat/dormand_prince_step.hpp"

#include "comparison/engine/calculus.hpp"
#include "comparison/solvers/methods.hpp"

namespace tercafs {
namespace {

// Dormand and Prince (1980), with Shampine's dense output.
using Weights = std::array<double, 7>;
constexpr Weights kStageTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
constexpr std::array<Weights, 7> kStageWeights{
    {{},
     {1.0 / 5},
     {3.0 / 40, 9.0 / 40},
     {44.0 / 45, -56.0 / 15, 32.0 / 9},
     {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
     {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
     {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}}};
constexpr Weights kErrorWeights{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                                -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
constexpr Weights kDenseWeights{-12715105075.0 / 11282082432,  0,
                                87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                                701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                                69997945.0 / 29380423};

}  // namespace

DormandPrinceStep::DormandPrinceStep(const Model& model, double tolerance) : first_(model.input_count()) {
  Graph graph = model.graph;
  const std::size_t n = model.variables;
  Nodes rates = model.rates;
  for (std::size_t i = 0; i < n; ++i) {
    const auto per_head =
        rates[i] == Graph::kZero ? std::nullopt : divide_out(graph, rates[i], i, model.positive);
    logarithmic.push_back(per_head.has_value());
    rates[i] = per_head.value_or(rates[i]);
  }
  const auto y = input_terms(graph, 0, n);
  const auto extra = input_terms(graph, extra_input(0), n);
  const Term t{&graph, graph.input(model.time_input())};
  const Term h{&graph, graph.input(step_input())};

  std::vector<std::vector<Term>> k;
  const auto advance = [&](const Weights& weights, std::size_t i) {
    Term sum = h.with(0);
    for (std::size_t stage = 0; stage < k.size(); ++stage) sum = sum + weights[stage] * k[stage][i];
    return h * sum;
  };
  for (std::size_t stage = 0; stage < kStageTimes.size(); ++stage) {
    std::vector<Term> state;
    for (std::size_t i = 0; i < n; ++i) {
      const Term value = y[i] + advance(kStageWeights[stage], i);
      state.push_back(logarithmic[i] ? extra[i] * value.apply(Op::exp) : value);
    }
    k.push_back(rates_at(model, graph, rates, state, t + kStageTimes[stage] * h));
    for (std::size_t i = 0; i < n; ++i)
      if (logarithmic[i]) k.back()[i] = extra[i].apply(Op::choose, k.back()[i], Graph::kZero);
  }

  Task task{.inputs = extra_input(n),
            .varying = {model.time_input(), step_input()},
            .outputs = Nodes(kFirstOfVariables)};
  Term error = h.with(0);
  Term slope_gap = error;
  Term state_gap = error;
  const auto square = [](Term term) { return term * term; };
  for (std::size_t i = 0; i < n; ++i) {
    const Term delta = advance(kStageWeights[6], i);
    const Term size = y[i].apply(Op::abs).apply(Op::max, (y[i] + delta).apply(Op::abs));
    const Term allowed = logarithmic[i] ? tolerance * (h.with(1) + 0.01 * size) : extra[i] + tolerance * size;
    error = error + square(advance(kErrorWeights, i) / allowed);
    // The last two stages stand at the same time, so their differences estimate the fastest rate (Hairer's
    // test).
    slope_gap = slope_gap + square(h * (k[6][i] - k[5][i]) / allowed);
    state_gap = state_gap + square((delta - advance(kStageWeights[5], i)) / allowed);
    const Term bend = h * k[0][i] - delta;
    task.outputs.insert(task.outputs.end(),
                        {delta, bend, delta - h * k[6][i] - bend, advance(kDenseWeights, i), k[0][i]});
    task.varying.insert(task.varying.end(), {i, extra_input(i)});
  }
  error = 1 / static_cast<double>(n) * error;
  // Square roots give the exponent 3/16, which serves as well as the usual 1/5 and needs no pow.
  const Term root = error.apply(Op::sqrt).apply(Op::sqrt).apply(Op::sqrt).apply(Op::sqrt);
  task.outputs[squared_error] = error;
  task.outputs[step_factor] =
      (h.with(0.9) / (root * root.apply(Op::sqrt))).apply(Op::min, h.with(5)).apply(Op::max, h.with(0.2));
  task.outputs[squared_stiffness] = slope_gap / state_gap;
  program = compile(graph, task);
}

}  // namespace tercafs
