// How a deck's inputs are arranged for someone who does not know their names.
import type { DeckInput } from "../protocol";
import { usualEnds } from "../widgets/track";
import { ownerOf, wordsFor } from "./words";

const CALENDAR = ["K1", "K2", "K3", "K4", "K5", "I1"];

/** By the stems of the glossary. A stem that is not named here comes last. */
const GROUPS: readonly (readonly [title: string, stems: string[]])[] = [
  ["Starting counts and space", ["COUNT", "X", "U1", "AREA"]],
  ["Moving and hunting", ["V", "D", "SAL", "PRGX", "HASSELL"]],
  ["Mating and eggs", ["N", "TR", "O", "OTR", "PO", "DZ", "PP", "BE"]],
  ["The young", ["GAMJ", "JJ", "EPSJ"]],
  ["Mortality", ["Y", "M"]],
  ["Calendar", [...CALENDAR, "CYCLES"]],
  ["Tolerance of heat and cold", ["LOT", "LTT", "VLMT", "VLO", "VLT", "RLMI", "RLMX"]],
  ["Tolerance of damp and drought", ["LOH", "LTH", "VLMH", "RHO", "RELM", "REMI"]],
];

export function isSwitch(input: DeckInput): boolean {
  return input.choices.length > 0;
}

export function groupOf(input: DeckInput): string {
  if (input.section === "reading") return "Readings";
  if (input.section === "mechanism") return "Mechanisms";
  return GROUPS.find(([, stems]) => stems.includes(input.stem))?.[0] ?? "Beyond 1970";
}

export function grouped(inputs: DeckInput[]): [title: string, inputs: DeckInput[]][] {
  return [...GROUPS.map(([title]) => title), "Beyond 1970"]
    .map((title): [string, DeckInput[]] => [title, inputs.filter((input) => groupOf(input) === title)])
    .filter(([, members]) => members.length > 0);
}

/** One of each kind that `tercafs audit` ranks highest on Table 1, and the length of the run. */
export function headline(inputs: DeckInput[]): DeckInput[] {
  const of = (stem: string) => inputs.filter((input) => input.stem === stem);
  const counts = of("COUNT");
  const firstHerbivore = counts[of("PRGX").length];
  const picked = [of("V")[0], counts[0], firstHerbivore, of("BE")[0], of("K4")[0], of("CYCLES")[0]];
  return [...new Set(picked)].filter((input) => input !== undefined);
}

export function endsOf(input: DeckInput, inputs: DeckInput[]): [number, number] {
  const valueOf = (stem: string | undefined) => inputs.find((other) => other.stem === stem)?.value;
  const step = CALENDAR.indexOf(input.stem);
  if (step >= 0) {
    const from = (valueOf(CALENDAR[step - 1]) ?? 0) + 1;
    const to = (valueOf(CALENDAR[step + 1]) ?? 3 * input.value + 1) - 1;
    return [Math.min(from, input.value), Math.max(to, input.value + Number(to <= from))];
  }
  if (input.unit === "deg C") return [input.value - 15, input.value + 15];
  if (input.value !== 0) return usualEnds(input);
  return usualEnds(input, inputs.find((other) => other.stem === input.stem && other.value > 0)?.value);
}

export function matches(input: DeckInput, inputs: DeckInput[], search: string): boolean {
  const text =
    `${input.name} ${input.stem} ${wordsFor(input)} ${input.meaning} ${groupOf(input)}`.toLowerCase();
  const missing = search
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => !text.includes(word));
  // Owners are slow to name in a large deck, so they are tried only for what could be one.
  const couldOwn = (word: string) =>
    `underfed carnivore herbivore zone ${input.owner.toLowerCase()}`.includes(word);
  return missing.every((word) => couldOwn(word) && ownerOf(input, inputs).toLowerCase().includes(word));
}
