import { flag, option, withOptions, withTyped } from "../engine/options";
import type { Job, ModelDescription } from "../protocol";
import { describeChanges, setOptions } from "../state/changes";
import type { ModelSetup } from "../state/schema";

/** Any command that takes a model. `operands` follow the model's name. */
export function modelJob(command: Job["command"], setup: ModelSetup, ...operands: string[]): Job {
  const { file } = setup;
  const tables = Object.fromEntries(setup.tables.map(({ name, bytes }) => [name, bytes]));
  return {
    command,
    operands: [file?.name ?? setup.builtIn, ...operands],
    options: setOptions(setup.changes),
    files: file ? { ...tables, [file.name]: file.text } : {},
  };
}

/** The model as its file gives it, before any slider has moved. */
export function fileJob(setup: ModelSetup): Job {
  return modelJob("model", { ...setup, changes: [] });
}

export function allowsChance(model: ModelDescription): boolean {
  return model.hasReactions || model.isRandom;
}

export function isRandom(setup: ModelSetup, model: ModelDescription): boolean {
  return model.isRandom || (setup.chance && model.hasReactions);
}

/** Chance in the births and deaths has its own method. */
export function methodOf(setup: ModelSetup, model: ModelDescription): string {
  if (model.isMap || model.isRandom) return "";
  return isRandom(setup, model) ? "ssa" : setup.method;
}

/** Births and deaths by chance need whole animals. */
export function countsAnimals(setup: ModelSetup, model: ModelDescription): boolean {
  return ["ssa", "tau"].includes(methodOf(setup, model) || model.method);
}

export function hasFixedStep(setup: ModelSetup, model: ModelDescription): boolean {
  return /euler|rk4\b|tau/.test(methodOf(setup, model) || model.method);
}

export function runJob(setup: ModelSetup, model: ModelDescription): Job {
  const random = isRandom(setup, model);
  const isEnsemble = random && setup.chance && setup.runs > 1;
  const job = withOptions(
    modelJob("model", setup),
    option("until", setup.until),
    option("method", methodOf(setup, model)),
    option("dt", hasFixedStep(setup, model) ? setup.dt : undefined),
    option("runs", isEnsemble ? setup.runs : undefined),
    option("seed", random && setup.seed !== 1 ? setup.seed : undefined),
    flag("log", setup.log),
    // A population that explodes would otherwise hold the page up for minutes.
    option(
      "max-events",
      isEnsemble && countsAnimals(setup, model) && !setup.options.includes("--max-events") ? "1e6" : "",
    ),
  );
  return withTyped(job, setup.options);
}

/** The plane follows the equations exactly, so a run by chance or by rough steps shows its own portrait instead. */
export function showsPlane(setup: ModelSetup, model: ModelDescription): boolean {
  return model.hasPlane && !isRandom(setup, model) && methodOf(setup, model) === "";
}

export function planeJob(setup: ModelSetup): Job {
  const orbits = setup.orbits.map((start) => option("from", start));
  return withOptions(modelJob("analyse", setup), option("until", setup.until), ...orbits);
}

export function analysisJob(setup: ModelSetup): Job {
  const { vary } = setup;
  return withOptions(planeJob(setup), option("vary", vary && `${vary.name}=${vary.from}:${vary.to}`));
}

export function describeModel(setup: ModelSetup): string {
  const parts = [setup.file?.name ?? setup.builtIn, ...describeChanges(setup.changes), setup.method];
  return [...parts, setup.until === undefined ? "" : `until ${setup.until}`, setup.chance ? "chance" : ""]
    .filter(Boolean)
    .join(", ");
}
