#include "comparison/solvers/run_options.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/numerics/grid.hpp"
#include "comparison/solvers/events/event_rules.hpp"
#include "comparison/solvers/method_choice.hpp"

namespace tercafs {
namespace {

constexpr double kMostValuesOfARun = 5e6, kMostValuesOfAnEnsemble = 5e4;

/// Of an ensemble of a wide model, which the limit on values alone would leave with hardly a row.
constexpr double kUsualRowsIfWide = 20, kMostRowsIfWide = 201, kMostValuesIfWide = 1e6;

bool has_wiener(const Model& model) { return std::ranges::count(model.draws, Draw::wiener) > 0; }
bool steps_evenly(Method method) { return !is_adaptive(method) && method != Method::ssa; }

Method default_method(const Model& model) {
  if (has_wiener(model)) return Method::euler;
  return model.shocks.empty() && model.draws.empty() ? Method::rk45 : Method::rk4;
}

Method choose_method(const Model& model, const RunRequest& request) {
  if (request.adaptive) return Method::rk45;
  if (request.method) return *request.method;
  if (model.is_map) return Method::map;
  const Method usual = model.method.value_or(default_method(model));
  return request.runs > 1 && !is_random(model, usual) && !model.reactions.empty() ? Method::ssa : usual;
}

/// The model's own spacing, widened until the table has a handy length.
double default_spacing(const Model& model, const RunRequest& request, const RunOptions& options,
                       double span) {
  const bool even = steps_evenly(options.method);
  double spacing = options.dt * (request.dt ? 1 : model.steps_a_row);
  if (!even && !request.dt && (!model.dt || model.built_in) && span > 0)
    spacing = std::min(spacing, round_step(span / 1000));
  const auto width = static_cast<double>(model.width());
  const double most_rows = request.runs > 1
                               ? std::clamp(kMostValuesOfAnEnsemble / 2 / width, kUsualRowsIfWide, 100.0)
                               : std::min(even ? 1e5 : 2e4, 1e6 / width);
  if (span <= most_rows * spacing) return spacing;
  const double factor = round_step(std::min(1e300, span / most_rows / spacing));
  return Grid(0, spacing * std::max(1.0, factor / 1e15))[static_cast<std::uint64_t>(std::min(factor, 1e15))];
}

void check_step_count(const RunOptions& options, double span, double until) {
  const bool even = steps_evenly(options.method);
  const double step = even ? options.dt : options.max_step;
  if (options.method != Method::ssa && span / step > options.max_steps)
    throw InputError(fmt::format(
        "a step of {} until {} makes {:.3g} steps, past the limit of {:g}; raise {} or --max-steps", step,
        until, span / step, options.max_steps, even ? "--dt" : "--max-step"));
}

double most_values(const Model& model, const RunRequest& request) {
  if (request.runs <= 1) return kMostValuesOfARun;
  return std::clamp(kMostRowsIfWide * static_cast<double>(model.width()), kMostValuesOfAnEnsemble,
                    kMostValuesIfWide);
}

/// Puts every draw at its mean.
void remove_noise(Model& model) {
  if (model.draws.empty()) return;
  Nodes inputs;
  for (std::size_t i = 0; i < model.draw_input(0); ++i) inputs.push_back(model.graph.input(i));
  for (const Draw draw : model.draws) inputs.push_back(model.graph.constant(draw == Draw::uniform ? 0.5 : 0));

  std::vector<Node*> places;
  for (Node& rate : model.rates) places.push_back(&rate);
  for (Node& quantity : model.aux) places.push_back(&quantity);
  for (Node& history : model.histories) places.push_back(&history);
  for (Reaction& reaction : model.reactions) places.push_back(&reaction.rate);
  for (Event& event : model.events) {
    places.push_back(&event.condition);
    for (auto& assignment : event.assignments) places.push_back(&assignment.second);
  }

  Nodes formulas;
  for (const Node* place : places) formulas.push_back(*place);
  formulas = model.graph.substitute(formulas, inputs);
  for (std::size_t i = 0; i < places.size(); ++i) *places[i] = formulas[i];
  model.draws.clear();
}

void check_method(const Model& model, const RunRequest& request, Method method) {
  const std::string name = request.adaptive ? std::string(kAdaptiveName) : name_of(method);
  const auto refuse = [&](std::string_view cause) {
    throw InputError(fmt::format("{} cannot be run with {}: {}", model.name, name, cause));
  };
  if (model.is_map != (method == Method::map))
    refuse(model.is_map ? "it is a map, so its method is map" : "it is not a map, x(t+1)=...");
  if (counts_individuals(method) && model.reactions.empty())
    refuse("that needs every variable defined by reactions, such as x -> 2 x ; a*x");
  if (!model.shocks.empty() && (counts_individuals(method) || is_adaptive(method)))
    refuse("its shocks come between fixed steps, so use rk4 or euler");
  if (!model.draws.empty() && (counts_individuals(method) || is_adaptive(method)))
    refuse(fmt::format("its noise ({}) is drawn once for each fixed step, so use --method euler or rk4",
                       has_wiener(model) ? "wiener" : "ran or normal"));
  if (!model.delays.empty() && counts_individuals(method))
    refuse("it has a delay, which only the methods for equations can follow");
  if (!model.events.empty() && method == Method::tau)
    refuse(fmt::format("it has an event (global, on line {}), which a leap cannot stop for; use ssa",
                       model.events[0].line));
  if (request.runs > 1 && !is_random(model, method))
    throw InputError(
        fmt::format("--runs needs chance (ssa, tau, noise or shocks): every run of {} under {} is the same",
                    model.name, name));
  if (method == Method::map && request.dt.value_or(1) != 1)
    refuse("a map always steps by 1, so --dt does not apply");
}

}  // namespace

RunOptions plan_run(const Model& model, const RunRequest& request) {
  RunOptions options{.method = choose_method(model, request),
                     .tolerance = request.tolerance,
                     .max_events = request.max_events,
                     .extinct_below = request.extinct_below,
                     .seed = request.seed,
                     .max_step = request.max_step.value_or(model.max_step.value_or(kInfinity))};
  options.by_name = options.method == Method::rk45 && !request.adaptive && (request.method || model.method);
  check_method(model, request, options.method);
  refuse_fleeting_equality(model);
  if (request.extinct_below > 0 && !model.positive)
    throw InputError("--extinct-below needs populations: a model of reactions, or one with @ positive=1");
  if (!(options.max_step > 0))
    throw InputError(fmt::format("--max-step must be above 0, not {}", options.max_step));

  options.dt = options.method == Method::map ? 1 : request.dt.value_or(model.dt.value_or(kDefaultStep));
  options.max_steps = request.max_steps.value_or(is_adaptive(options.method) ? 1e7 : 1e8);
  const double until = request.until.value_or(model.start + model.total);
  const double span = until - model.start;
  if (!(span >= 0 && span < 1e100))
    throw InputError(
        fmt::format("the end time must be from the start, {}, to 1e100, not {}", model.start, until));
  check_step_count(options, span, until);

  const double every = request.every.value_or(default_spacing(model, request, options, span));
  if (options.method == Method::map && (span != std::floor(span) || every != std::floor(every)))
    throw InputError("a map steps by 1, so --until and --every must be whole numbers");
  const double most = most_values(model, request);
  if (span / every * static_cast<double>(model.width()) > most)
    throw InputError(
        fmt::format("a row every {} until {} makes {:.3g} values, past the limit of {:.0f}; raise --every",
                    every, until, span / every * static_cast<double>(model.width()), most));
  options.times = grid_points(model.start, until, every);
  return options;
}

std::optional<double> whole_count(double start) {
  const double count = std::round(start) + 0.0;
  return count >= 0 && count <= 9e15 && std::abs(start - count) <= std::max(1e-9, 1e-15 * count)
             ? std::optional(count)
             : std::nullopt;
}

void check_starts(const Model& model, Method method) {
  for (std::size_t i = 0; i < model.variables && counts_individuals(method); ++i)
    if (!whole_count(model.values[i]))
      throw InputError(
          fmt::format("{} counts individuals, so {} must start at a whole number from 0 to 9e15, not {}",
                      name_of(method), model.names[i], model.values[i]));
}

std::pair<Model, RunOptions> deterministic_version(Model model, RunOptions options) {
  model.shocks.clear();
  remove_noise(model);
  options.method = model.exact_method();
  options.by_name = false;
  options.extinct_below = 0;
  return {std::move(model), std::move(options)};
}

}  // namespace tercafs
