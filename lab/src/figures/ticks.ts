// Round values along an axis, and their labels.
import { range, ticks } from "d3-array";
import { format } from "d3-format";
import { scaleUtc } from "d3-scale";
import { utcFormat } from "d3-time-format";
import type { Axis } from "../protocol";

export interface Tick {
  value: number;
  label: string;
}

type Dates = NonNullable<Axis["dates"]>;

const DAY = 86_400_000;
const plain = format(".12~r");
const exponential = format(".11~e");

/** `size` is that of the axis's largest label, so that all labels share a form. */
export function tickLabel(value: number, size = Math.abs(value)): string {
  if (value === 0) return "0";
  if (size < 1e-3 || size >= 1e9) return exponential(value).replace("e+", "e");
  if (size < 1e4) return plain(value);
  return size < 1e6 ? `${plain(value / 1e3)}k` : `${plain(value / 1e6)}M`;
}

/** A value as the readout shows it. */
export function numberText(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (value !== 0 && (size < 1e-4 || size >= 1e9))
    return format(`.${digits - 1}~e`)(value).replace("e+", "e");
  return format(size >= 10 ** digits ? ",.0f" : `.${digits}~r`)(value);
}

export function evenTicks(low: number, high: number, count: number): Tick[] {
  const values = ticks(low, high, count);
  const size = Math.max(...values.map(Math.abs));
  return values.map((value) => ({ value, label: tickLabel(value, size) }));
}

export function logTicks(low: number, high: number, count: number): Tick[] {
  const first = Math.log10(low);
  const last = Math.log10(high);
  const decades = last - first;
  if (decades < 1) return evenTicks(low, high, count);

  const stride = [1, 2, 3, 5, 10, 20, 50, 100].find((each) => decades / each <= 1.3 * count) ?? 200;
  const factors = 3 * decades <= 1.3 * count || decades < 1.4 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  return range(Math.floor(first / stride) * stride, last + 1e-9, stride)
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, label: tickLabel(value) }));
}

function dateAt(time: number, dates: Dates): Date {
  return new Date(Math.round((dates.origin + time * dates.daysInUnit) * DAY));
}

/** With the time of day, if the axis is `length` units long and that is only a few days. */
export function dateText(time: number, length: number, dates: Dates): string {
  const nearestMinute = new Date(dateAt(time, dates).getTime() + 30_000);
  return utcFormat(length * dates.daysInUnit < 10 ? "%Y-%m-%d %H:%M" : "%Y-%m-%d")(nearestMinute);
}

/** None if the ends are too close, or outside the calendar. */
export function dateTicks(low: number, high: number, count: number, dates: Dates): Tick[] {
  const first = dateAt(low, dates);
  const last = dateAt(high, dates);
  const inCalendar = first.getUTCFullYear() > 0 && last.getUTCFullYear() <= 9999;
  if (!inCalendar || last.getTime() - first.getTime() < 120_000) return [];

  const moments = scaleUtc([first, last], [0, 1])
    .ticks(count)
    .filter((moment) => moment.getTime() % 60_000 === 0);
  const isMidnight = (moment: Date): boolean => moment.getTime() % DAY === 0;
  const months = moments.every((moment) => isMidnight(moment) && moment.getUTCDate() === 1);
  const years = months && moments.every((moment) => moment.getUTCMonth() === 0);
  const pattern = (moment: Date, i: number): string => {
    if (isMidnight(moment)) return years ? "%Y" : months ? "%Y-%m" : "%Y-%m-%d";
    // Hours alone would not say which day it is.
    return i === 0 && !moments.some(isMidnight) ? "%m-%d %H:%M" : "%H:%M";
  };
  return moments.map((moment, i) => ({
    value: (moment.getTime() / DAY - dates.origin) / dates.daysInUnit,
    label: utcFormat(pattern(moment, i))(moment),
  }));
}
