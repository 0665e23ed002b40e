// The whole state of the page. A link holds it, so every part is checked and has a default.
import * as v from "valibot";

import { fromBase64 } from "./base64";

export const MOST_PINS = 4;
export const MOST_ORBITS = 20;
export const MOST_DISCS = 500;
export const MOST_DISC_SPEED = 20;

const text = v.optional(v.string(), "");
const flag = v.optional(v.boolean(), false);
const number = v.pipe(v.number(), v.finite());
const count = (fallback: number) => v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), fallback);
const list = <T extends v.GenericSchema>(item: T, most: number) =>
  v.optional(v.pipe(v.array(item), v.maxLength(most)), []);

/** It has no folder, and cannot be taken for an option. */
const fileName = v.pipe(v.string(), v.regex(/^[^-./\\\p{Cc}][^/\\\p{Cc}]{0,199}$/u));
const textFile = v.object({ name: fileName, text: v.string() });
const binaryFile = v.object({ name: fileName, bytes: v.pipe(v.string(), v.transform(fromBase64)) });
/** Pairs rather than an object, since a model may call a parameter `constructor`. */
const changes = list(v.tuple([v.string(), v.string()]), 5000);

const deckSetup = v.object({
  /** Absent for the built-in deck. */
  file: v.optional(textFile),
  changes,
  /** Every column, or none to leave the deck's own. */
  climate: list(v.object({ name: v.string(), k: v.array(number), values: v.array(number) }), 2000),
  benson: flag,
  /** These two count only under CHANCE=YES. */
  runs: count(100),
  seed: count(1),
});

const modelSetup = v.object({
  builtIn: v.optional(fileName, "lv"),
  /** Takes the place of the built-in model. */
  file: v.optional(textFile),
  /** What its `table` lines read. */
  tables: list(binaryFile, 100),
  changes,
  until: v.optional(number),
  method: text,
  dt: v.optional(number),
  log: flag,
  chance: flag,
  /** Whether switching chance on changed the unit of the numbers. */
  rescaled: flag,
  runs: count(100),
  seed: count(1),
  options: text,
  orbits: list(v.string(), MOST_ORBITS),
  vary: v.optional(v.object({ name: v.string(), from: number, to: number })),
});

const agentSetup = v.object({ changes, seed: count(1), day: count(0) });

const upTo = (most: number, fallback: number) =>
  v.optional(v.pipe(number, v.minValue(0), v.maxValue(most)), fallback);

const discSetup = v.object({
  prey: upTo(MOST_DISCS, 150),
  hunterSpeed: upTo(MOST_DISC_SPEED, 10),
  preySpeed: upTo(MOST_DISC_SPEED, 4),
  seed: count(1),
});

const dataSetup = v.object({
  file: v.optional(binaryFile),
  /** A built-in model, or one of OWN_MODEL and OWN_DECK. Empty to let the table suggest one. */
  model: text,
  /** The columns that the user has picked for the time and the variables. */
  columns: changes,
  residuals: text,
  by: text,
  free: text,
  options: text,
});

export const stateSchema = v.object({
  view: v.optional(v.picklist(["deck", "models", "agents", "data", "experiments", "discs", "about"]), "deck"),
  experiment: text,
  deck: v.optional(deckSetup, {}),
  deckTab: v.optional(v.picklist(["figures", "climate", "cards", "listing", "compare", "audit"]), "figures"),
  deckPins: list(deckSetup, MOST_PINS),
  model: v.optional(modelSetup, {}),
  modelTab: v.optional(v.picklist(["run", "editor", "analysis"]), "run"),
  modelPins: list(modelSetup, MOST_PINS),
  agents: v.optional(agentSetup, {}),
  agentPins: list(agentSetup, MOST_PINS),
  daysASecond: count(365),
  discs: v.optional(discSetup, {}),
  data: v.optional(dataSetup, {}),
  dataTab: v.optional(v.picklist(["compare", "fit"]), "compare"),
});

export type State = v.InferOutput<typeof stateSchema>;
/** A state in which any part may be left to its default. */
export type Preset = v.InferInput<typeof stateSchema>;
export type DeckSetup = State["deck"];
export type ModelSetup = State["model"];
export type AgentSetup = State["agents"];
export type DiscSetup = State["discs"];
export type DataSetup = State["data"];
export type Changes = DeckSetup["changes"];
export type TextFile = v.InferOutput<typeof textFile>;
export type BinaryFile = v.InferOutput<typeof binaryFile>;

export function completed(preset: Preset): State {
  return v.parse(stateSchema, preset);
}

export const DEFAULTS = completed({});

/** The nearest name that a link can hold, and that a browser saves unchanged. */
export function safeName(name: string): string {
  const plain = name.replace(/[/\\"<>:|?*\p{Cc}]/gu, "_").slice(-200);
  return plain.replace(/^[-.]/, "_") || "file";
}
