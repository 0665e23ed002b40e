import type { ModelDescription } from "../protocol";
import { valueOf, withChange } from "../state/changes";
import type { Changes, ModelSetup } from "../state/schema";
import { plainNumber } from "../text";

const UNIT = 100;
const FEW = 10;

/** The built-in models that count in arbitrary units, and their rates for a pair of animals. */
const PAIR_RATES = new Map([
  ["lv", ["b", "d"]],
  ["lv-harvest", ["b", "d"]],
  ["lv-logistic", ["b", "d", "k"]],
]);

export function startsWithFew(setup: ModelSetup, model: ModelDescription): boolean {
  return model.variables.every((start) => valueOf(start, setup.changes) < FEW);
}

/** The rates to divide by UNIT, if chance would otherwise act on two or three animals. */
export function ratesToRescale(setup: ModelSetup, model: ModelDescription): string[] {
  return (!setup.file && startsWithFew(setup, model) && PAIR_RATES.get(setup.builtIn)) || [];
}

/** Starts that chance can work on. A change of unit leaves the equations' curve its shape. */
export function inWholeAnimals(setup: ModelSetup, model: ModelDescription): Changes {
  const rates = ratesToRescale(setup, model);
  let { changes } = setup;
  for (const rate of model.parameters.filter(({ name }) => rates.includes(name)))
    changes = withChange(changes, rate.name, plainNumber(valueOf(rate, changes) / UNIT));
  for (const variable of model.variables) {
    const start = valueOf(variable, changes);
    const whole = Math.ceil(Number(plainNumber(rates.length > 0 ? UNIT * start : start)));
    if (whole !== start) changes = withChange(changes, variable.name, String(whole));
  }
  return changes;
}
