// SVG path data. Pixels count from the top left of a panel's frame.
import type { Band, Box, Line } from "../protocol";
import type { Marker, Shape } from "./ink";
import { clamp, type Scale } from "./scale";

export interface Frame {
  width: number;
  height: number;
  x: Scale;
  y: Scale;
}

/** The x and y of each point in turn. */
export type Points = number[];

type Curve = Pick<Line, "x" | "y">;

const SLACK = 0.5;
const FAR = 1e4;

/** Corners at a radius of 1, sized so that the shapes look equally heavy. */
const CORNERS: Record<Exclude<Shape, "circle">, Points> = {
  square: [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
  up: [0, -1.25, 1.15, 0.75, -1.15, 0.75],
  diamond: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
  down: [0, 1.25, -1.15, -0.75, 1.15, -0.75],
  pentagon: [0, -1.1, 1.05, -0.34, 0.65, 0.89, -0.65, 0.89, -1.05, -0.34],
};

function pair(x: number, y: number): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

export function eachPoint(points: Points, visit: (x: number, y: number) => void): void {
  for (let i = 0; i < points.length; i += 2) visit(points[i] ?? NaN, points[i + 1] ?? NaN);
}

export function holds(frame: Frame, x: number, y: number): boolean {
  return x >= -SLACK && x <= frame.width + SLACK && y >= -SLACK && y <= frame.height + SLACK;
}

/** The fractions of a step between which it lies within 0 to `size`. */
function within(start: number, step: number, size: number): [number, number] {
  if (step === 0) return start >= -SLACK && start <= size + SLACK ? [0, 1] : [1, 0];
  const a = (-SLACK - start) / step;
  const b = (size + SLACK - start) / step;
  return [Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b))];
}

/** Keeps the first, lowest, highest and last point of each narrow column, which draws the same picture. */
function thinned(points: Points): Points {
  const kept: Points = [];
  const get = (i: number): number => points[i] ?? NaN;
  for (let first = 0, end = 0; first < points.length; first = end) {
    const column = Math.floor(2 * get(first));
    let low = first;
    let high = first;
    for (end = first + 2; Math.floor(2 * get(end)) === column; end += 2) {
      if (get(end + 1) < get(low + 1)) low = end;
      if (get(end + 1) > get(high + 1)) high = end;
    }
    let last = -1;
    for (const i of [first, Math.min(low, high), Math.max(low, high), end - 2]) {
      if (i > last) kept.push(get(i), get(i + 1));
      last = i;
    }
  }
  return kept;
}

/** The unbroken pieces of a line, cut off at the frame. */
export function piecesOf(line: Curve, frame: Frame): Points[] {
  const pieces: Points[] = [];
  let piece: Points | undefined;
  let lastX = NaN;
  let lastY = NaN;
  for (let i = 0; i < line.x.length; i++) {
    const x = frame.x.at(line.x[i] ?? NaN);
    const y = frame.y.at(line.y[i] ?? NaN);
    const inside = holds(frame, x, y);
    if (!(piece && inside) && !Number.isNaN(x + y + lastX + lastY)) {
      const [enterX, leaveX] = within(lastX, x - lastX, frame.width);
      const [enterY, leaveY] = within(lastY, y - lastY, frame.height);
      const enter = Math.max(enterX, enterY);
      const leave = Math.min(leaveX, leaveY);
      if (enter <= leave) {
        if (!piece) pieces.push((piece = [lastX + enter * (x - lastX), lastY + enter * (y - lastY)]));
        if (!inside) piece.push(lastX + leave * (x - lastX), lastY + leave * (y - lastY));
      }
    }
    if (!inside) piece = undefined;
    else if (piece) piece.push(x, y);
    else pieces.push((piece = [x, y]));
    lastX = x;
    lastY = y;
  }
  return pieces.map((each) => (each.length > 4 * frame.width ? thinned(each) : each));
}

/** The points of a line that lie in the frame. Of very many, only one is kept in each pixel. */
export function pointsOf(line: Curve, frame: Frame): Points {
  const points: Points = [];
  const stride = Math.ceil(frame.width) + 2;
  const taken = line.x.length > 5000 ? new Uint8Array(stride * (Math.ceil(frame.height) + 2)) : undefined;
  for (let i = 0; i < line.x.length; i++) {
    const x = frame.x.at(line.x[i] ?? NaN);
    const y = frame.y.at(line.y[i] ?? NaN);
    const pixel = Math.round(y) * stride + Math.round(x);
    if (!holds(frame, x, y) || taken?.[pixel]) continue;
    if (taken) taken[pixel] = 1;
    points.push(x, y);
  }
  return points;
}

export function linePath(pieces: Points[]): string {
  let path = "";
  for (const piece of pieces) {
    let command = "M";
    eachPoint(piece, (x, y) => {
      path += command + pair(x, y);
      command = "L";
    });
    if (piece.length === 2) path += "h0";
  }
  return path;
}

/** The same relative path at each point. */
export function stampPath(points: Points, stamp: string): string {
  let path = "";
  eachPoint(points, (x, y) => {
    path += `M${pair(x, y)}${stamp}`;
  });
  return path;
}

export function markerStamp({ shape, radius }: Marker): string {
  const half = `a${radius} ${radius} 0 0 0`;
  if (shape === "circle") return `m${-radius} 0${half} ${2 * radius} 0${half} ${-2 * radius} 0z`;

  let stamp = "";
  let last = [0, 0] as [number, number];
  eachPoint(CORNERS[shape], (x, y) => {
    stamp += (stamp ? "l" : "m") + pair(radius * (x - last[0]), radius * (y - last[1]));
    last = [x, y];
  });
  return `${stamp}z`;
}

/** It may overrun the frame. A low edge that a logarithmic axis cannot show lies along the bottom. */
export function bandPath(band: Band, frame: Frame): string {
  let path = "";
  let upper: Points = [];
  let lower: Points = [];
  for (let i = 0; i <= band.x.length; i++) {
    const x = clamp(frame.x.at(band.x[i] ?? NaN), -FAR, FAR);
    const high = clamp(frame.y.at(Math.min(band.high[i] ?? NaN, Number.MAX_VALUE)), -FAR, FAR);
    const lowValue = band.low[i] ?? NaN;
    if (!Number.isNaN(x + high + lowValue)) {
      const low = frame.y.at(lowValue);
      upper.push(x, high);
      lower.push(Number.isNaN(low) ? frame.height : clamp(low, -FAR, FAR), x);
    } else if (upper.length > 0) {
      path += `${linePath([thinned(upper).concat(thinned(lower.reverse()))])}z`;
      upper = [];
      lower = [];
    }
  }
  return path;
}

/** The left, top, right and bottom of the part of a box that is in the frame. */
export function boxEdges(box: Box, frame: Frame): [number, number, number, number] {
  const across = (value: number): number => clamp(frame.x.at(value), 0, frame.width);
  const down = (value: number): number => clamp(frame.y.at(value), 0, frame.height);
  const { x0, x1, y0, y1 } = box;
  return [across(Math.min(x0, x1)), down(Math.max(y0, y1)), across(Math.max(x0, x1)), down(Math.min(y0, y1))];
}

/** Later boxes cover earlier ones, so only neighbours of one ink share a path. */
export function boxPaths(boxes: Box[], frame: Frame): { ink: number; path: string }[] {
  const paths: { ink: number; path: string }[] = [];
  for (const box of boxes) {
    const [left, top, right, bottom] = boxEdges(box, frame);
    if (!(left < right && top < bottom)) continue;
    const path = `${linePath([[left, top, right, top, right, bottom, left, bottom]])}z`;
    const last = paths.at(-1);
    if (last?.ink === box.ink) last.path += path;
    else paths.push({ ink: box.ink, path });
  }
  return paths;
}

/** Each arrow is `length` long and centred on its point: a shaft from tail to tip, and then two barbs. */
export function arrowsPath(arrows: Float64Array, frame: Frame, length: number): string {
  const slope = ({ axis, ends: [low, high] }: Scale, value: number): number =>
    axis.log ? 1 / (value * Math.log(high / low)) : 1 / (high - low);
  let path = "";
  for (let i = 0; i + 3 < arrows.length; i += 4) {
    const atX = arrows[i] ?? NaN;
    const atY = arrows[i + 1] ?? NaN;
    const x = frame.x.at(atX);
    const y = frame.y.at(atY);
    const across = (arrows[i + 2] ?? NaN) * slope(frame.x, atX) * frame.width;
    const down = -(arrows[i + 3] ?? NaN) * slope(frame.y, atY) * frame.height;
    const size = Math.hypot(across, down);
    if (!holds(frame, x, y) || !(size > 0 && size < Infinity)) continue;

    const dx = (across / size) * length;
    const dy = (down / size) * length;
    const barb = (side: number): string => pair(x + 0.2 * (dx + side * dy), y + 0.2 * (dy - side * dx));
    const tip = pair(x + dx / 2, y + dy / 2);
    path += `M${pair(x - dx / 2, y - dy / 2)}L${tip}M${barb(1)}L${tip}L${barb(-1)}`;
  }
  return path;
}
