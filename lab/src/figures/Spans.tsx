import { groups, pairs } from "d3-array";
import type { JSX } from "preact";
import type { Span } from "../protocol";
import { AXIS_COLOUR, inkColour, QUIET_COLOUR, SPAN_STRENGTH } from "./ink";
import type { Font } from "./lettering";
import type { Frame } from "./paths";
import { clamp } from "./scale";
import { Words } from "./Words";

/** `from` and `to` are pixels here. Names too long to stand apart give way to initials, which the caption explains. */
function namesOf(spans: Span[], width: number, font: Font): { text: string; x: number }[] {
  const named = spans.filter(({ label }) => label).sort((a, b) => a.from - b.from);
  const whole = named.map(({ label, from, to }) => {
    const half = font.width(label) / 2;
    return { text: label, half, x: clamp((from + to) / 2, half, width + 12 - half) };
  });
  if (pairs(whole).every(([a, b]) => b.x - a.x >= a.half + b.half + 4)) return whole;

  return named
    .filter(({ from, to }) => to - from > 0.6 * font.size)
    .map(({ label, from, to }) => ({ text: Array.from(label)[0] ?? "", x: (from + to) / 2 }));
}

/** Shaded stretches, which a pen only rules off. Their names stand above the frame, where no curve runs. */
export function Spans(props: { spans: Span[]; frame: Frame; font: Font; pen: boolean }): JSX.Element {
  const { frame, font, pen } = props;
  const { width, height } = frame;
  const pixel = (value: number): number => Math.round(clamp(frame.x.at(value), 0, width));
  const spans = props.spans
    .map((span) => ({ ...span, from: pixel(span.from), to: pixel(span.to) }))
    .filter(({ from, to }) => from < to);
  const edges = new Set(spans.flatMap(({ from, to }) => [from, to]));
  return (
    <g fill={QUIET_COLOUR}>
      {pen ? (
        <path
          d={[...edges].map((x) => `M${x + 0.5} 0v${height}`).join("")}
          stroke={AXIS_COLOUR}
          stroke-dasharray="1 4"
        />
      ) : (
        groups(spans, ({ ink }) => ink).map(([ink, same]) => (
          <path
            d={same.map(({ from, to }) => `M${from} 0H${to}v${height}H${from}z`).join("")}
            fill={inkColour(ink)}
            fill-opacity={SPAN_STRENGTH}
          />
        ))
      )}
      {namesOf(spans, width, font).map(({ text, x }) => (
        <Words lines={[text]} font={font} x={x} y={-font.lineHeight - 2} anchor="middle" />
      ))}
    </g>
  );
}
