import { deckJob } from "../deck/jobs";
import { option, typedWords, withOptions } from "../engine/words";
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
  return withOptions(
    { ...job, files: { ...job.files, [file.name]: file.bytes } },
    ...columns.map(([name, column]) => option("map", column && `${name}=${column}`)),
    option("by", setup.by),
    option("residuals", setup.residuals),
    typedWords(setup.options),
  );
}

export function compareJob(file: BinaryFile, setup: DataSetup, columns: Changes): Job {
  return reading({ words: ["compare", file.name], files: {} }, file, setup, columns);
}

/** Only what changes how the table is read. */
export function tableJob(file: BinaryFile, setup: DataSetup): Job {
  const time = setup.columns.filter(([name]) => name === "t");
  return compareJob(file, { ...setup, residuals: "" }, time);
}

export function fittedName(setup: DataSetup, table: TableDescription | undefined): string {
  return setup.model || ((table?.series.length ?? 0) > 1 ? "lv" : "verhulst");
}

export function fittedModel(state: State, name: string): ModelSetup {
  return name === OWN_MODEL ? state.model : { ...DEFAULTS.model, builtIn: name };
}

export function fitJob(file: BinaryFile, state: State, name: string, columns: Changes): Job {
  const job =
    name === OWN_DECK
      ? withOptions(deckJob("fit", state.deck, file.name), option("free", state.data.free))
      : modelJob("fit", fittedModel(state, name), file.name);
  return reading(job, file, state.data, columns);
}

/**
 * A column for each variable: the user's pick, or the one of its name, or else the next that is free. The controls
 * and the command line both show the guess.
 */
export function matchedColumns(variables: string[], series: string[], picked: Changes): Changes {
  const given = (name: string) =>
    changeOf(picked, name) ?? series.find((column) => column.toLowerCase() === name.toLowerCase());
  const free = series.filter((column) => !variables.some((name) => given(name) === column));
  return variables.map((name) => [name, given(name) ?? free.shift() ?? ""]);
}
