// How far a slider reaches. The box beside it takes any valid value.
import { tickStep } from "d3-array";

import type { Input, Range } from "../protocol";
import { plainNumber } from "../text";

export interface Track {
  low: number;
  high: number;
  step: number;
}

/** From 0 to about three times the input's own value, or over all of a short range such as a fraction's. */
export function usualEnds(input: Input, typical = Math.abs(input.value)): [number, number] {
  const { range, value } = input;
  if (range.low >= 0 && range.high <= 100 && value >= range.high / 20) return [range.low, range.high];
  if (/survival|mortality|share/i.test(input.meaning) && value >= 0.05 && value <= 1) return [0, 1];
  const reach = typical > 0 ? 3 * typical : 1;
  return [value < 0 ? -reach : 0, range.whole ? Math.max(reach, 10) : reach];
}

/** Widens the ends to hold a value, or closes them in on one that would be lost beside 0. */
export function endsAround([low, high]: [number, number], value: number): [number, number] {
  if (low === 0 && value > 0 && value < high / 100) return [0, 3 * value];
  return [value < low ? value - Math.abs(value) : low, value > high ? value + Math.abs(value) : high];
}

export function trackOf(range: Range, [from, to]: [number, number]): Track {
  const step = Math.max(tickStep(from, to, 200), range.whole ? 1 : 0);
  const low = Math.max(Math.floor(from / step) * step, Math.ceil(range.low / step) * step);
  const high = Math.min(Math.ceil(to / step - 1e-9) * step, range.high);
  const first = range.excludesLow && low <= range.low ? low + step : low;
  return { low: Number(plainNumber(first)), high: Number(plainNumber(high)), step };
}

/** Why a value is not valid, or empty. */
export function objection(range: Range, value: number): string {
  if (range.whole && !Number.isInteger(value)) return "must be a whole number";
  if (range.excludesLow && value <= range.low) return `must be above ${plainNumber(range.low)}`;
  if (value < range.low) return `must be at least ${plainNumber(range.low)}`;
  return value > range.high ? `must be at most ${plainNumber(range.high)}` : "";
}

/** For a setting of the page's own, such as the end time. */
export function setting(name: string, value: number, range: Partial<Range>, meaning = ""): Input {
  const open = { low: -Infinity, high: Infinity, excludesLow: false, whole: false };
  return { name, value, meaning, unit: "", choices: [], range: { ...open, ...range } };
}
