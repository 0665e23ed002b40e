// The ticks and lettering along the sides of a frame, and the room that they take.
import { type Font, shorten, widest, wrap } from "./lettering";
import { type Scale, ticksOf } from "./scale";

export interface AxisLayout {
  /** `at` is a pixel along the axis. */
  ticks: { at: number; lines: string[] }[];
  /** Whether the ticks' labels are too long to stand level. */
  slanted: boolean;
  label: string[];
  /** From the frame to the far side of the ticks' labels, and then of the axis's label. */
  tickRoom: number;
  room: number;
}

export const TICK_GAP = 8;

function lengthOf({ at, ends }: Scale): number {
  return Math.abs(at(ends[1]) - at(ends[0]));
}

function withLabel(ticks: AxisLayout["ticks"], tickRoom: number, label: string[], font: Font): AxisLayout {
  const room = tickRoom + (label.length > 0 ? 6 + label.length * font.lineHeight : 0);
  return { ticks, slanted: false, label, tickRoom, room: Math.ceil(room) };
}

/** `mostWidth` limits the names of categories. */
export function uprightAxis(scale: Scale, font: Font, mostWidth = Infinity): AxisLayout {
  const linesOf = (label: string): string[] =>
    scale.axis.categories.length > 0 ? wrap(label, mostWidth, font, 3) : [label];
  const ticks = ticksOf(scale, 3.4 * font.size, (label) => linesOf(label).length * font.lineHeight).map(
    ({ value, label }) => ({ at: scale.at(value), lines: linesOf(label) }),
  );

  // A least width keeps the frame still while a slider changes the labels.
  const width = widest(["000", ...ticks.flatMap(({ lines }) => lines)], font);
  return withLabel(ticks, TICK_GAP + width, wrap(scale.axis.label, lengthOf(scale) + 14, font, 3), font);
}

export function levelAxis(scale: Scale, font: Font): AxisLayout {
  const { categories } = scale.axis;
  const slot = lengthOf(scale) / categories.length - 6;
  const slanted = categories.some(
    (name) => widest(name.split(" "), font) > slot || wrap(name, slot, font).length > 3,
  );
  const linesOf = (label: string): string[] =>
    slanted ? [shorten(label, 9 * font.size, font)] : wrap(label, slot, font);
  const gap = categories.length > 0 ? 4 : font.size;
  const ticks = ticksOf(scale, 6 * font.size, (label) =>
    slanted ? 1.2 * font.lineHeight : widest(linesOf(label), font) + gap,
  ).map(({ value, label }) => ({ at: scale.at(value), lines: linesOf(label) }));

  const depths = ticks.map(({ lines }) =>
    slanted ? 0.87 * widest(lines, font) + font.size : lines.length * font.lineHeight,
  );
  const label = wrap(scale.axis.label, lengthOf(scale) + 16, font, 3);
  return { ...withLabel(ticks, TICK_GAP - 2 + Math.max(0, ...depths), label, font), slanted };
}
