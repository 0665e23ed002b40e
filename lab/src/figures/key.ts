// One key for all the panels of a figure.
import { groups, rollup } from "d3-array";
import type { Figure, Panel, Stroke } from "../protocol";
import { BAND_STRENGTH, BLACK, dashesOf, hasLine, inkColour, markerOf, PINNED_STRENGTH } from "./ink";
import { type Font, widest, wrap } from "./lettering";

export interface KeyEntry {
  label: string;
  ink: number;
  /** Absent for a band or a box. */
  stroke?: Stroke;
  strength: number;
}

export interface KeyGroup {
  /** The panels that its entries belong to, or empty. */
  heading: string;
  /** The first panel that has them. */
  place: number;
  entries: KeyEntry[];
}

/** An entry or a heading. `x` and `y` are its top left. */
export interface KeyItem {
  entry?: KeyEntry;
  lines: string[];
  x: number;
  y: number;
}

export const SAMPLE_WIDTH = 24;
export const SAMPLE_ROOM = SAMPLE_WIDTH + 5;
const GAP = 12;
const PINNED_ENTRY: KeyEntry = {
  label: "pinned run",
  ink: BLACK,
  stroke: "solid",
  strength: PINNED_STRENGTH,
};

function entriesOf({ lines, bands, boxes }: Panel): KeyEntry[] {
  const entries = new Map<string, KeyEntry>();
  const add = (entry: KeyEntry): void => {
    if (entry.label && !entries.has(entry.label)) entries.set(entry.label, entry);
  };
  for (const { label, ink, stroke } of lines) add({ label, ink, stroke, strength: 1 });
  for (const { label, ink } of bands) add({ label, ink, strength: BAND_STRENGTH });
  for (const { label, ink } of boxes) add({ label, ink, strength: 1 });
  return [...entries.values()];
}

/** Equal for entries that look the same. */
function lookOf({ ink, stroke, strength }: KeyEntry): string {
  const drawn = stroke && [hasLine(stroke), stroke === "thin", dashesOf(ink, stroke), markerOf(ink, stroke)];
  return JSON.stringify([inkColour(ink), strength, drawn]);
}

/** What some panels are called, and no others: "Carnivores" for "Carnivores: adults" and "Carnivores: eggs". */
function headingOf(panels: Panel[], all: Panel[]): string {
  const names = ({ title, x, y }: Panel): string[] => [...title.split(/[:,] /), title, y.label, x.label];
  const others = new Set(all.filter((panel) => !panels.includes(panel)).flatMap(names));
  const own = panels.map((panel) => names(panel).filter((name) => name && !others.has(name)));
  const shared = own[0]?.find((name) => own.every((each) => each.includes(name)));
  const each = panels.map((panel, i) => own[i]?.[0] ?? `panel ${all.indexOf(panel) + 1}`);
  return shared ?? [...new Set(each)].join(", ");
}

/** Entries, in groups by the panels that have them. */
function entriesByPanels(all: Panel[]): { panels: Panel[]; entries: KeyEntry[] }[] {
  const distinct = new Map<string, { entry: KeyEntry; panels: Panel[] }>();
  for (const panel of all) {
    for (const entry of entriesOf(panel)) {
      const identity = lookOf(entry) + entry.label;
      distinct.set(identity, { entry, panels: [...(distinct.get(identity)?.panels ?? []), panel] });
    }
  }
  return groups(distinct.values(), ({ panels }) => panels.map((panel) => all.indexOf(panel)).join()).map(
    ([, same]) => ({
      panels: same[0]?.panels ?? [],
      entries: same.map(({ entry }) => entry),
    }),
  );
}

/** Where a look or a label means different things in different panels, the key says which panels it speaks of. */
export function keyOf({ panels: all, pen }: Figure, hasPinned: boolean): KeyGroup[] {
  const sets = pen ? [] : entriesByPanels(all);
  const marksOf = (entries: KeyEntry[]): string[] => entries.flatMap((entry) => [entry.label, lookOf(entry)]);
  const setsWith = rollup(
    sets.flatMap(({ entries }) => [...new Set(marksOf(entries))]),
    (same) => same.length,
    (mark) => mark,
  );
  const own = sets.filter(
    ({ panels, entries }) =>
      panels.length < all.length && marksOf(entries).some((mark) => setsWith.get(mark) !== 1),
  );
  const shared = sets.filter((set) => !own.includes(set));

  let headed = own.map(({ panels, entries }): KeyGroup => ({
    heading: headingOf(panels, all),
    place: all.findIndex((panel) => panels.includes(panel)),
    entries,
  }));
  let rest = shared.flatMap(({ entries }) => entries);
  // Headings are too heavy for one entry each.
  if (headed.every(({ entries }) => entries.length === 1)) {
    const named = headed.flatMap(({ heading, entries }) =>
      entries.map((entry) =>
        entry.label.includes(` ${heading}`) ? entry : { ...entry, label: `${entry.label} (${heading})` },
      ),
    );
    rest = [...named, ...rest];
    headed = [];
  }

  const everywhere = shared.length > 0 && shared.every(({ panels }) => panels.length === all.length);
  const heading = headed.length > 0 && everywhere ? "every panel" : "";
  if (hasPinned) rest.push(PINNED_ENTRY);
  return rest.length > 0 ? [...headed, { heading, place: 0, entries: rest }] : headed;
}

/** Fills rows of the given width. `startOf` says how far in the group of a panel should begin. */
export function layOutKey(
  key: KeyGroup[],
  width: number,
  startOf: (place: number) => number,
  font: Font,
  bold: Font,
): { items: KeyItem[]; height: number } {
  const items: KeyItem[] = [];
  let x = 0;
  let y = 0;
  let height = 0;

  for (const { heading, place, entries } of key) {
    const start = startOf(place);
    const members: { entry?: KeyEntry; lines: string[]; length: number }[] = entries.map((entry) => {
      const lines = wrap(entry.label, width - start - SAMPLE_ROOM, font, 3);
      return { entry, lines, length: SAMPLE_ROOM + widest(lines, font) };
    });
    if (heading) {
      const lines = wrap(`${heading}:`, width - start, bold, 2);
      members.unshift({ lines, length: widest(lines, bold) - GAP / 2 });
    }

    // Entries without a heading would seem to belong to the one before them in a row.
    const whole = members.reduce((sum, { length }) => sum + length + GAP, -GAP);
    const fitsBeside = heading && (x <= start || (start === 0 && x + whole <= width));
    x = fitsBeside ? Math.max(x, start) : start;
    if (!fitsBeside) y = height;

    // A heading takes a row of its own, if that keeps its entries together.
    const entriesLength = whole - (members[0]?.length ?? 0) - GAP;
    for (const [i, { entry, lines, length }] of members.entries()) {
      const needed = heading && i === 1 && start + entriesLength <= width ? entriesLength : length;
      if (x > start && x + needed > width) {
        x = start;
        y = height;
      }
      items.push({ entry, lines, x, y });
      x += length + GAP;
      height = Math.max(height, y + lines.length * font.lineHeight + 4);
    }
    x += GAP / 2;
  }
  return { items, height };
}
