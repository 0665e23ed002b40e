import { option } from "../engine/options";
import type { Job } from "../protocol";
import { describeChanges, setOptions } from "../state/changes";
import type { DeckSetup } from "../state/schema";

/** The file in data/decks that spells out the built-in deck. */
export const BUILT_IN_DECK = "tercafs-1970";
const CLIMATE_FILE = "climate.csv";

/** A column is blank at the steps where only others have a row. */
function climateTable(climate: DeckSetup["climate"]): string {
  const steps = [...new Set(climate.flatMap(({ k }) => k))].sort((a, b) => a - b);
  const columns = climate.map(({ k, values }) => new Map(k.map((step, i) => [step, values[i]])));
  const header = ["K", ...climate.map(({ name }) => name.replace(/[^\w()]/g, "_").replace(/^\(/, "_"))];
  const rows = steps.map((step) => [step, ...columns.map((column) => column.get(step) ?? "")]);
  return [header, ...rows].map((cells) => `${cells.join(",")}\n`).join("");
}

/** Any command that takes a deck. `operands` follow the deck's name. */
export function deckJob(command: Job["command"], setup: DeckSetup, ...operands: string[]): Job {
  const { file, climate } = setup;
  const deck = file ? [file.name] : operands.length > 0 ? ["1970"] : [];
  return {
    command,
    operands: [...deck, ...operands],
    options: [
      ...option("climate", climate.length > 0 ? CLIMATE_FILE : undefined),
      ...setOptions(setup.changes),
      ...option("style", command === "run" && setup.benson ? "benson" : undefined),
    ],
    files: {
      ...(file && { [file.name]: file.text }),
      ...(climate.length > 0 && { [CLIMATE_FILE]: climateTable(climate) }),
    },
  };
}

/** The deck as its cards give it, before any slider has moved. */
export function cardsJob(file: DeckSetup["file"]): Job {
  return deckJob("run", { file, changes: [], climate: [], benson: false });
}

export function describeDeck(setup: DeckSetup): string {
  const parts = [
    ...(setup.file ? [setup.file.name] : []),
    ...describeChanges(setup.changes),
    ...(setup.climate.length > 0 ? ["another climate"] : []),
  ];
  return parts.join(", ") || "Table 1";
}
