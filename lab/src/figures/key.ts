// One key for all the panels of a figure.
import { groups } from "d3-array";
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
  entries: KeyEntry[];
}

/** An entry or a heading. `x` and `y` are its top left. */
export interface KeyItem {
  entry?: KeyEntry;
  lines: string[];
  x: number;
  y: number;
}

export const SAMPLE_WIDTH = 28;
export const SAMPLE_ROOM = SAMPLE_WIDTH + 6;
const GAP = 16;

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
  const parts = (panel: Panel): string[] => [...panel.title.split(/[:,] /), panel.y.label];
  const others = new Set(all.filter((panel) => !panels.includes(panel)).flatMap(parts));
  const shared = panels
    .flatMap(parts)
    .find((part) => part && !others.has(part) && panels.every((panel) => parts(panel).includes(part)));
  return shared ?? [...new Set(panels.map((panel) => panel.title || panel.y.label))].join(", ");
}

/** Where one look means different things in different panels, the entries stand under their panels' name. */
export function keyOf(figure: Figure, hasPinned: boolean): KeyGroup[] {
  const uses = (figure.pen ? [] : figure.panels).flatMap((panel, place) =>
    entriesOf(panel).map((entry) => ({ entry, panel, place, look: lookOf(entry) })),
  );
  const distinct = groups(uses, ({ entry, look }) => look + entry.label).flatMap(([, same]) =>
    same.slice(0, 1).map(({ entry, look }) => ({
      entry,
      look,
      panels: same.map(({ panel }) => panel),
      places: same.map(({ place }) => place).join(),
    })),
  );
  const ambiguous = new Set(
    distinct
      .filter((a) => distinct.some((b) => a.look === b.look && a.places !== b.places))
      .map(({ places }) => places),
  );

  const headed = distinct.map(({ entry, panels, places }) => ({
    entry,
    heading:
      ambiguous.has(places) && panels.length < figure.panels.length ? headingOf(panels, figure.panels) : "",
  }));
  if (hasPinned)
    headed.push({
      heading: "",
      entry: { label: "pinned run", ink: BLACK, stroke: "solid", strength: PINNED_STRENGTH },
    });
  return groups(headed, ({ heading }) => heading)
    .map(([heading, members]) => ({ heading, entries: members.map(({ entry }) => entry) }))
    .sort((a, b) => Number(!a.heading) - Number(!b.heading));
}

/** Fills rows of the given width. A group that does not fit the rest of a row begins a new one. */
export function layOutKey(
  key: KeyGroup[],
  width: number,
  font: Font,
  bold: Font,
): { items: KeyItem[]; height: number } {
  const items: KeyItem[] = [];
  let x = 0;
  let y = 0;
  let height = 0;
  const makeRoom = (length: number): void => {
    if (x === 0 || x + length <= width) return;
    x = 0;
    y = height;
  };

  for (const { heading, entries } of key) {
    const members: { entry?: KeyEntry; lines: string[]; length: number }[] = entries.map((entry) => {
      const lines = wrap(entry.label, width - SAMPLE_ROOM, font, 3);
      return { entry, lines, length: SAMPLE_ROOM + widest(lines, font) + GAP };
    });
    if (heading) {
      const lines = wrap(`${heading}:`, width, bold, 2);
      members.unshift({ lines, length: widest(lines, bold) + GAP / 2 });
    }

    const whole = members.reduce((sum, { length }) => sum + length, -GAP);
    makeRoom(whole);
    for (const [i, { entry, lines, length }] of members.entries()) {
      // A heading takes a row of its own, if that keeps its entries together.
      const rest = whole - (members[0]?.length ?? 0);
      makeRoom(heading && i === 1 && rest <= width ? rest : length - GAP);
      items.push({ entry, lines, x, y });
      x += length;
      height = Math.max(height, y + lines.length * font.lineHeight + 4);
    }
    x += GAP;
  }
  return { items, height };
}
