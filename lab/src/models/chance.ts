import type { ModelDescription } from "../protocol";
import { valueOf, withChange } from "../state/changes";
import type { Changes, ModelSetup } from "../state/schema";
import { plainNumber } from "../text";
import { countsAnimals } from "./jobs";

/** With fewer, the predators of some run die out, and its prey then outgrow any computer. */
const UNIT = 400;
const FEW = 10;

/** The built-in models that count in arbitrary units, and their rates for a pair of animals. */
const PAIR_RATES = new Map([
  ["lv", ["b", "d"]],
  ["lv-harvest", ["b", "d"]],
  ["lv-logistic", ["b", "d", "k"]],
]);

function pairRates(setup: ModelSetup): string[] {
  return (!setup.file && PAIR_RATES.get(setup.builtIn)) || [];
}

export function startsWithFew(setup: ModelSetup, model: ModelDescription): boolean {
  return model.variables.every((start) => valueOf(start, setup.changes) < FEW);
}

/** A change of unit, which leaves the equations' curve its shape. */
function rescaled(setup: ModelSetup, model: ModelDescription, factor: number): Changes {
  const rates = model.parameters.filter(({ name }) => pairRates(setup).includes(name));
  return [...model.variables, ...rates].reduce((changes, input) => {
    const text = plainNumber(valueOf(input, changes) * (rates.includes(input) ? 1 / factor : factor));
    return withChange(changes, input.name, Number(text) === input.value ? undefined : text);
  }, setup.changes);
}

/** What the switch changes. Chance needs whole animals, and more than two or three of them. */
export function withChance(setup: ModelSetup, model: ModelDescription, chance: boolean): Partial<ModelSetup> {
  if (!chance)
    return {
      chance,
      rescaled: false,
      changes: setup.rescaled ? rescaled(setup, model, 1 / UNIT) : setup.changes,
    };
  if (!countsAnimals({ ...setup, chance }, model)) return { chance };

  const rescales = pairRates(setup).length > 0 && startsWithFew(setup, model);
  let changes = rescales ? rescaled(setup, model, UNIT) : setup.changes;
  for (const variable of model.variables) {
    const start = valueOf(variable, changes);
    if (!Number.isInteger(start)) changes = withChange(changes, variable.name, String(Math.ceil(start)));
  }
  return { chance, changes, rescaled: rescales };
}

export function unitNote(setup: ModelSetup): string {
  return `To count whole animals, the starts are multiplied by ${UNIT}, and ${pairRates(setup).join(", ")} are divided by it.`;
}
