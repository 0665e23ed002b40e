import { deckJob, withoutChance } from "../deck/jobs";
import { option, withOptions, withTyped } from "../engine/options";
import { modelJob } from "../models/jobs";
import type { Job, TableDescription } from "../protocol";
import { changeOf } from "../state/changes";
import {
  type BinaryFile,
  type Changes,
  DEFAULTS,
  type DataSetup,
  type ModelSetup,
  type State,
} from "../state/schema";

/** These stand for what the other views hold, sliders and all. No built-in model has such a name. */
export const OWN_MODEL = "(model)";
export const OWN_DECK = "(deck)";

function reading(job: Job, file: BinaryFile, setup: DataSetup, columns: Changes): Job {
  const read = withOptions(
    { ...job, files: { ...job.files, [file.name]: file.bytes } },
    ...columns.map(([name, column]) => option("map", column && `${name}=${column}`)),
    option("by", setup.by),
    option("residuals", setup.residuals),
  );
  return withTyped(read, setup.options);
}

export function compareJob(file: BinaryFile, setup: DataSetup, columns: Changes): Job {
  return reading({ command: "compare", operands: [file.name], options: [], files: {} }, file, setup, columns);
}

/** Only what changes how the table is read. */
export function tableJob(file: BinaryFile, setup: DataSetup): Job {
  const time = setup.columns.filter(([name]) => name === "t");
  return compareJob(file, { ...setup, residuals: "" }, time);
}

/** The user's choice, or else their own model, or else the usual one for as many species as there seem to be. */
export function fittedName({ data, model }: State, table: TableDescription | undefined): string {
  if (data.model) return data.model;
  if (model.file) return OWN_MODEL;
  const [prey, predators] = ["x", "y"].map((role) => changeOf(data.columns, role));
  const isPair = prey ? Boolean(predators) : table?.series.length === 2;
  return isPair ? "lv" : "verhulst";
}

export function fittedModel(state: State, name: string): ModelSetup {
  return name === OWN_MODEL ? state.model : { ...DEFAULTS.model, builtIn: name };
}

export function fitJob(file: BinaryFile, state: State, name: string, columns: Changes): Job {
  const job =
    name === OWN_DECK
      ? withOptions(deckJob("fit", withoutChance(state.deck), file.name), option("free", state.data.free))
      : modelJob("fit", fittedModel(state, name), file.name);
  return reading(job, file, state.data, columns);
}
