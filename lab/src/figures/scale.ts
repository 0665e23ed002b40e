import { pairs } from "d3-array";
import type { Axis } from "../protocol";
import { dateText, dateTicks, evenTicks, logTicks, numberText, type Tick } from "./ticks";

export type Ends = readonly [low: number, high: number];

/** An axis laid along some pixels. */
export interface Scale {
  axis: Axis;
  ends: Ends;
  /** The pixel of a value, or NaN if it has none. */
  at: (value: number) => number;
  valueAt: (pixel: number) => number;
  /** A value in words, with enough digits to tell it from its neighbours. */
  text: (value: number) => string;
}

const LARGEST = 1e300;
const FARTHEST_PIXEL = 1e12;

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

function extent(data: Iterable<number>[], log: boolean): Ends {
  let low = Infinity;
  let high = -Infinity;
  for (const values of data) {
    for (const value of values) {
      if (!Number.isFinite(value) || (log && value <= 0)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** The ends of an axis that shows the data. With `padded`, those that are not set stand clear of it. */
export function endsOf(axis: Axis, data: Iterable<number>[], padded: boolean): Ends {
  if (axis.categories.length > 0) return [-0.5, axis.categories.length - 0.5];

  const usable = (end?: number): number | undefined =>
    end !== undefined && Number.isFinite(end) && (end > 0 || !axis.log) ? end : undefined;
  const setLow = usable(axis.low);
  const setHigh = usable(axis.high);
  const [least, most] = extent(axis.fromZero ? [...data, [0]] : data, axis.log);
  let low = Math.max(setLow ?? least, axis.log ? 1 / LARGEST : -LARGEST);
  let high = Math.min(setHigh ?? most, LARGEST);
  if (low > high) low = high = setLow ?? setHigh ?? (axis.log ? 1 : 0);

  if (axis.log) {
    const margin = 10 ** clamp((Math.log10(high) - Math.log10(low)) / 40, 0.05, 5);
    return [low / margin, high * margin];
  }
  if (high - low <= Math.max(1e-7 * Math.abs(high), 1e-290)) {
    const margin = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 20;
    return [low === 0 ? 0 : low - margin, high + margin];
  }
  if (!padded) return [low, high];

  // Counts that come near 0 are best seen from it.
  const margin = (high - low) / 25;
  return [setLow ?? (low >= 0 && low < 2 * margin ? 0 : low - margin), setHigh ?? high + margin];
}

/** `from` and `to` are the pixels of the low and the high end. */
export function scaleOf(axis: Axis, ends: Ends, from: number, to: number): Scale {
  const { log, categories, dates } = axis;
  const low = log ? Math.log10(ends[0]) : ends[0];
  const length = (log ? Math.log10(ends[1]) : ends[1]) - low;
  const digits = log ? 4 : clamp(Math.ceil(Math.log10(Math.max(-ends[0], ends[1]) / length)) + 3, 4, 12);
  return {
    axis,
    ends,
    at: (value) => {
      if (!Number.isFinite(value) || (log && value <= 0)) return NaN;
      const fraction = ((log ? Math.log10(value) : value) - low) / length;
      return clamp(from + fraction * (to - from), -FARTHEST_PIXEL, FARTHEST_PIXEL);
    },
    valueAt: (pixel) => {
      const value = low + ((pixel - from) / (to - from)) * length;
      return log ? 10 ** value : value;
    },
    text: (value) =>
      categories[Math.round(value)] ?? (dates ? dateText(value, length, dates) : numberText(value, digits)),
  };
}

/** Ticks about `spacing` pixels apart, or fewer if their labels would touch. `room` is a label's length. */
export function ticksOf(scale: Scale, spacing: number, room: (label: string) => number): Tick[] {
  const { axis, ends, at } = scale;
  const pixels = Math.abs(at(ends[1]) - at(ends[0]));
  const stayApart = (ticks: Tick[]): boolean =>
    pairs(ticks).every(
      ([a, b]) => Math.abs(at(b.value) - at(a.value)) >= (room(a.label) + room(b.label)) / 2,
    );
  const thinned = (ticks: Tick[]): Tick[] => {
    for (let stride = 1; ; stride++) {
      const kept = ticks.filter((_, i) => i % stride === 0);
      if (stayApart(kept)) return kept;
    }
  };
  if (axis.categories.length > 0) return thinned(axis.categories.map((label, value) => ({ value, label })));

  const about = (count: number): Tick[] => {
    const dated = axis.dates ? dateTicks(...ends, count, axis.dates) : [];
    return dated.length > 0 ? dated : (axis.log ? logTicks : evenTicks)(...ends, count);
  };
  const wanted = clamp(Math.round(pixels / spacing), 3, 8);
  const first = about(wanted).length < 3 ? wanted + 1 : wanted;
  for (let count = first; count >= 2; count--) {
    const ticks = about(count);
    if (ticks.length >= 2 && stayApart(ticks)) return ticks;
  }
  return thinned(about(wanted + 2));
}
