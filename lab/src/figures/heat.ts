// A panel's cells of colour, as one image with a pixel for each.
import { interpolateViridis } from "d3-scale-chromatic";
import type { Axis, Heat } from "../protocol";
import { clamp, type Ends, endsOf, scaleOf } from "./scale";

export interface Shading {
  axis: Axis;
  ends: Ends;
}

const SHADES = Array.from({ length: 256 }, (_, i) => interpolateViridis(i / 255));
const TWO_TONES = ["#FFFFFF", "#BFDDC8"];

export function shadingOf(heat: Heat): Shading {
  const axis: Axis = { label: heat.label, log: false, fromZero: false, categories: [] };
  if (!heat.label) return { axis, ends: [0, 1] };

  return { axis: { ...axis, log: heat.log }, ends: endsOf(axis, [heat.values], false) };
}

/** A data address. Rows count from the bottom, and a cell whose shade is NaN is left clear. */
function imageOf(
  columns: number,
  rows: number,
  colours: string[],
  shadeOf: (cell: number) => number,
): string {
  const canvas = document.createElement("canvas");
  canvas.width = columns;
  canvas.height = rows;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context || !(columns > 0 && rows > 0)) return "";

  const image = context.createImageData(columns, rows);
  const pixels = new DataView(image.data.buffer);
  const opaque = colours.map((colour) => parseInt(`${colour.slice(1)}ff`, 16));
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const shade = Math.round(clamp(shadeOf(row * columns + column), 0, colours.length - 1));
      pixels.setUint32(4 * ((rows - 1 - row) * columns + column), opaque[shade] ?? 0);
    }
  }
  context.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

export function rowsOf(heat: Heat): number {
  return heat.columns > 0 ? Math.floor(heat.values.length / heat.columns) : 0;
}

export function heatImage(heat: Heat): string {
  const colours = heat.label ? SHADES : TWO_TONES;
  const { axis, ends } = shadingOf(heat);
  const { at } = scaleOf(axis, ends, 0, colours.length - 1);
  return imageOf(heat.columns, rowsOf(heat), colours, (cell) => at(heat.values[cell] ?? NaN));
}

let ramp: string | undefined;

/** All the shades, from the lowest up. */
export function rampImage(): string {
  return (ramp ??= imageOf(1, SHADES.length, SHADES, (cell) => cell));
}
