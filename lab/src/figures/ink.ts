// The inks of plots/ink.cpp, so that a figure looks the same here as from a command.
import type { Stroke } from "../protocol";

export type Shape = "circle" | "square" | "up" | "diamond" | "down" | "pentagon";

export interface Marker {
  shape: Shape;
  radius: number;
  open: boolean;
}

export const BLACK = -1;
export const GREY = -2;
export const SPAN_STRENGTH = 0.13;
export const BAND_STRENGTH = 0.25;
export const PINNED_STRENGTH = 0.3;

export const TEXT_COLOUR = "#1f2933";
export const QUIET_COLOUR = "#4d5761";
export const AXIS_COLOUR = "#8a939c";

interface Ink {
  colour: string;
  dashes?: string;
  shape: Shape;
}

const PALETTE: Ink[] = [
  { colour: "#0072B2", shape: "circle" },
  { colour: "#D55E00", dashes: "9 4", shape: "square" },
  { colour: "#009E73", dashes: "4 3", shape: "up" },
  { colour: "#CC79A7", dashes: "10 3 2 3", shape: "diamond" },
  { colour: "#E69F00", dashes: "16 4", shape: "down" },
  { colour: "#56B4E9", dashes: "12 3 4 3", shape: "pentagon" },
  { colour: "#333333", dashes: "8 3 2 3 2 3", shape: "circle" },
  { colour: "#999933", dashes: "3 6", shape: "square" },
];

const MARKER_RADII: Partial<Record<Stroke, number>> = {
  markers: 4.5,
  open_markers: 5,
  small_markers: 3,
  small_open_markers: 2.8,
  dots: 1.5,
  line_and_markers: 3,
};

function inkOf(ink: number): Ink {
  const plain: Ink = { colour: ink === BLACK ? "#000000" : "#A0A0A0", shape: "circle" };
  return ink < 0 ? plain : (PALETTE[ink % PALETTE.length] ?? plain);
}

/** "#RRGGBB" for an ink of a line, band, span or box. */
export function inkColour(ink: number): string {
  return inkOf(ink).colour;
}

export function hasLine(stroke: Stroke): boolean {
  return stroke === "line_and_markers" || !(stroke in MARKER_RADII);
}

export function dashesOf(ink: number, stroke: Stroke): string | undefined {
  if (stroke === "own_dashes") return inkOf(ink).dashes;
  return stroke === "dashed" ? "5 4" : undefined;
}

export function markerOf(ink: number, stroke: Stroke): Marker | undefined {
  const radius = MARKER_RADII[stroke];
  return radius ? { shape: inkOf(ink).shape, radius, open: stroke.includes("open") } : undefined;
}
