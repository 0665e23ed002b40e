#include "comparison/language/xppaut_differences.hpp"

#include <fmt/format.h>

#include <cmath>

namespace tercafs {
namespace {

void check_derived(ModelReading& reading, const ModelStatements::Formula& formula) {
  if (!formula.is_derived || !formula.arguments.empty()) return;
  const Dependence on = reading.dependence(reading.expressions.value_of(formula.name));
  if (on.draws) reading.fail(formula.name, "a random number that is drawn only once (!) is not supported");
  if (on.the_run() || on.time)
    reading.expressions.warn_once(
        formula.name, fmt::format("{} changes through the run; because of the !, XPPAUT would compute it "
                                  "once, at the start",
                                  formula.name.text));
}

}  // namespace

void check_xppaut_habits(ModelReading& reading) {
  ModelReading::each(reading.statements.formulas,
                     [&](const auto& formula) { check_derived(reading, formula); });

  if (reading.model.is_map) return;
  for (const auto& equation : reading.statements.equations)
    if (reading.dependence(reading.model.rates[reading.variable(equation.name)]).step_draws)
      reading.expressions.warn_once(
          equation.name,
          "ran and normal are drawn once a step (XPPAUT draws at each stage of a step), so "
          "their effect shrinks with dt; 'wiener' gives noise that does not");
}

void warn_of_precedence(ModelReading& reading) {
  const auto& disputes = reading.expressions.disputes();
  Nodes readings;
  for (const auto& dispute : disputes) readings.insert(readings.end(), {dispute.ours, dispute.theirs});
  const std::vector<double> values = reading.values_at_start(readings);

  for (std::size_t i = 0; i < disputes.size(); ++i) {
    const double ours = values[2 * i] + 0.0, theirs = values[2 * i + 1] + 0.0;
    const std::string example =
        std::abs(ours - theirs) > 0
            ? fmt::format("; at the start XPPAUT gives {}, not {}", rounded(theirs), rounded(ours))
            : "";
    reading.source.warn(disputes[i].symbol.place,
                        fmt::format("{}{}; brackets are safer", disputes[i].message, example));
  }
}

}  // namespace tercafs
