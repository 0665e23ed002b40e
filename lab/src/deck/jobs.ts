import { option, withOptions } from "../engine/options";
import type { Job } from "../protocol";
import { describeChanges, setOptions, withChange } from "../state/changes";
import { DEFAULTS, type DeckSetup } from "../state/schema";

/** The file in data/decks that spells out the built-in deck. */
export const BUILT_IN_DECK = "tercafs-1970";
/** The sample deck that has a control for its size. */
export const RESERVE_DECK = "reserve";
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

/** A job that follows the seed, if the deck has `chance`. */
export function seededJob(command: "run" | "compare", setup: DeckSetup, chance: boolean): Job {
  const seed = chance && setup.seed !== DEFAULTS.deck.seed ? setup.seed : undefined;
  return withOptions(deckJob(command, setup), option("seed", seed));
}

/** One run, or with `chance` as many as the setup asks for. */
export function runsJob({ setup, chance }: { setup: DeckSetup; chance: boolean }): Job {
  return withOptions(seededJob("run", setup, chance), option("runs", chance ? setup.runs : undefined));
}

/** For a study that needs a deterministic run. Cards that never name CHANCE need no overruling. */
export function withoutChance(setup: DeckSetup): DeckSetup {
  const word = /CHANCE/i.test(setup.file?.text ?? "") ? "NO" : undefined;
  return { ...setup, changes: withChange(setup.changes, "CHANCE", word) };
}

/** The deck as its cards give it, before any slider has moved. */
export function cardsJob(file: DeckSetup["file"]): Job {
  return deckJob("run", { ...DEFAULTS.deck, file });
}

export function describeDeck(setup: DeckSetup): string {
  const parts = [
    ...(setup.file ? [setup.file.name] : []),
    ...describeChanges(setup.changes),
    ...(setup.climate.length > 0 ? ["another climate"] : []),
    ...(setup.seed === DEFAULTS.deck.seed ? [] : [`seed ${setup.seed}`]),
  ];
  return parts.join(", ") || "Table 1";
}
