// What lies under the pointer. Pixels count from the top left of a panel's frame.
import type { Line } from "../protocol";
import { rowsOf } from "./heat";
import type { PanelLayout } from "./layout";
import { boxEdges, holds } from "./paths";
import { clamp, type Scale } from "./scale";
import { numberText } from "./ticks";

export interface Reading {
  label: string;
  ink?: number;
  values: string[];
  x: number;
  y: number;
}

const REACH = 48;

function stated({ axis }: Scale, text: string): string {
  return axis.label ? `${axis.label}: ${text}` : text;
}

function coordinates({ x, y }: PanelLayout, across: number, up: number): string[] {
  return [stated(x, x.text(across)), stated(y, y.text(up))];
}

/** The coordinates of a pixel. */
export function placeReading(layout: PanelLayout, x: number, y: number): Reading {
  return { label: "", values: coordinates(layout, layout.x.valueAt(x), layout.y.valueAt(y)), x, y };
}

function pointReading(layout: PanelLayout, x: number, y: number): Reading | undefined {
  const { panel, pinned } = layout;
  const named = (label: string, note: string): string => (label ? `${label}, ${note}` : note);
  const curves: Omit<Line, "stroke">[] = [
    ...pinned.map((line) => ({ ...line, label: named(line.label, "pinned run") })),
    ...panel.bands.flatMap((band) => [
      { ...band, y: band.low, label: named(band.label, "lower edge") },
      { ...band, y: band.high, label: named(band.label, "upper edge") },
    ]),
    ...panel.lines,
  ];

  // Of points in one place, the one drawn last wins.
  let nearest: { curve: Omit<Line, "stroke">; across: number; up: number } | undefined;
  let least = REACH ** 2;
  for (const curve of curves) {
    curve.x.forEach((across, i) => {
      const up = curve.y[i] ?? NaN;
      const pointX = layout.x.at(across);
      const pointY = layout.y.at(up);
      const distance = (pointX - x) ** 2 + (pointY - y) ** 2;
      if (!holds(layout, pointX, pointY) || distance > least) return;
      least = distance;
      nearest = { curve, across, up };
    });
  }
  if (!nearest) return undefined;

  const { curve, across, up } = nearest;
  const label = panel.labels.find((each) => each.x === across && each.y === up)?.text ?? curve.label;
  return {
    label,
    ink: curve.ink,
    values: coordinates(layout, across, up),
    x: layout.x.at(across),
    y: layout.y.at(up),
  };
}

function boxReading(layout: PanelLayout, x: number, y: number): Reading | undefined {
  const box = layout.panel.boxes.findLast((each) => {
    const [left, top, right, bottom] = boxEdges(each, layout);
    return x >= left && x <= right && y >= top && y <= bottom;
  });
  if (!box) return undefined;

  const { label, ink } = box;
  if (layout.panel.y.categories.length === 0) return { ...placeReading(layout, x, y), label, ink };
  // A bar's value is the end that is not its base.
  const base = layout.panel.x.log ? 1 : 0;
  const value = box.x1 === base ? box.x0 : box.x1;
  const row = (box.y0 + box.y1) / 2;
  const values = coordinates(layout, value, row).reverse();
  return { label, ink, values, x: clamp(layout.x.at(value), 0, layout.width), y: layout.y.at(row) };
}

function heatReading(layout: PanelLayout, x: number, y: number): Reading | undefined {
  const { heat } = layout.panel;
  if (!heat?.label) return undefined;

  const rows = rowsOf(heat);
  const column = clamp(Math.floor((x / layout.width) * heat.columns), 0, heat.columns - 1);
  const row = clamp(Math.floor((1 - y / layout.height) * rows), 0, rows - 1);
  const value = heat.values[row * heat.columns + column] ?? NaN;
  const middle = placeReading(
    layout,
    ((column + 0.5) / heat.columns) * layout.width,
    (1 - (row + 0.5) / rows) * layout.height,
  );
  return { ...middle, label: `${heat.label}: ${Number.isFinite(value) ? numberText(value) : "none"}` };
}

export function readingAt(layout: PanelLayout, x: number, y: number): Reading | undefined {
  return boxReading(layout, x, y) ?? heatReading(layout, x, y) ?? pointReading(layout, x, y);
}
