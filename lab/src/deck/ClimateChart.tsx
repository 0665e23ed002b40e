import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import type { DOMAttributes, JSX } from "preact";
import { useRef } from "preact/hooks";

import { useWidth } from "../figures/hooks";
import { clamp } from "../figures/scale";
import type { ClimateColumn } from "../protocol";
import { plainNumber } from "../text";

const HEIGHT = 200;
const MARGIN = { top: 14, right: 16, bottom: 26, left: 34 };
/** More handles than this could not be told apart, so a long table moves only as a whole. */
const MOST_HANDLES = 60;

const QUANTITIES = {
  temperature: { unit: "°C", step: 0.5, colour: "#d55e00" },
  humidity: { unit: "%", step: 1, colour: "#0072b2" },
};

/** One column of the climate. A point moves alone, and the line, or any point with Shift, moves them all. */
export function ClimateChart(props: {
  column: ClimateColumn;
  /** What the chart spans, and the part of that which no class finds lethal. */
  ends: [number, number];
  safe: [number, number];
  onChange: (values: number[]) => void;
}): JSX.Element {
  const { column, ends } = props;
  const { k, values } = column;
  const { unit, step, colour } = QUANTITIES[column.quantity];
  const title = `${column.zone} ${column.quantity}`;
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const x = scaleLinear([k[0] ?? 1, k.at(-1) ?? 1], [MARGIN.left + 10, width - MARGIN.right]);
  const y = scaleLinear(ends, [HEIGHT - MARGIN.bottom, MARGIN.top]);
  const drag = useRef<{ from: number[]; pointer: number; point?: number }>();

  const move = (from: number[], by: number, point?: number) => {
    const moved = from.map((value, i) => {
      if (point !== undefined && i !== point) return value;
      return Number(plainNumber(clamp(value + by, ...ends)));
    });
    if (moved.some((value, i) => value !== values[i])) props.onChange(moved);
  };
  const draggable = (point?: number): DOMAttributes<SVGElement> => ({
    onPointerDown: (event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { from: values, pointer: event.clientY, point: event.shiftKey ? undefined : point };
    },
    onPointerMove: (event) => {
      if (!drag.current) return;
      const by = y.invert(event.clientY - drag.current.pointer) - y.invert(0);
      move(drag.current.from, Math.round(by / step) * step, drag.current.point);
    },
    onLostPointerCapture: () => (drag.current = undefined),
  });
  const handle = (at: number, point?: number) => (
    <g
      class="handle"
      role="slider"
      tabindex={0}
      aria-orientation="vertical"
      aria-label={point === undefined ? `${title}, all steps` : `${title} at step ${k[at] ?? ""}`}
      aria-valuemin={ends[0]}
      aria-valuemax={ends[1]}
      aria-valuenow={values[at]}
      transform={`translate(${x(k[at] ?? 0)},${y(values[at] ?? 0)})`}
      {...draggable(point)}
      onKeyDown={(event) => {
        const steps = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 10, PageDown: -10 }[
          event.key
        ];
        if (steps === undefined) return;
        event.preventDefault();
        move(values, steps * step, event.shiftKey ? undefined : point);
      }}
    >
      <circle r={14} fill="transparent" />
      <circle r={6} fill="#fff" stroke={colour} stroke-width={2.5} />
      <text y={y(values[at] ?? 0) < 30 ? 21 : -11} text-anchor="middle" aria-hidden="true">
        {plainNumber(values[at] ?? 0, 4)}
      </text>
    </g>
  );

  const path = line<number>((_, i) => x(k[i] ?? 0), y)(values) ?? "";
  const lethal = [
    [ends[0], Math.min(props.safe[0], ends[1])],
    [Math.max(props.safe[1], ends[0]), ends[1]],
  ].filter(([low = 0, high = 0]) => high > low);
  return (
    <div class="climate" ref={holder}>
      <h3>
        {title}{" "}
        <code>
          {column.name}, in {unit}
        </code>
      </h3>
      <svg width={width} height={HEIGHT} role="group" aria-label={title}>
        <g aria-hidden="true">
          {lethal.map(([low = 0, high = 0]) => (
            <rect
              class="lethal"
              x={MARGIN.left}
              width={Math.max(0, width - MARGIN.left)}
              y={y(high)}
              height={y(low) - y(high)}
            />
          ))}
          {y.ticks(5).map((tick) => (
            <g transform={`translate(0,${y(tick)})`}>
              <line class="rule" x1={MARGIN.left} x2={width} />
              <text x={MARGIN.left - 6} dy="0.35em" text-anchor="end">
                {tick}
              </text>
            </g>
          ))}
          {x
            .ticks(width / 70)
            .filter(Number.isInteger)
            .map((tick) => (
              <text x={x(tick)} y={HEIGHT - 6} text-anchor="middle">
                {tick}
              </text>
            ))}
          <text y={HEIGHT - 6}>step</text>
          <path d={path} fill="none" stroke={colour} stroke-width={2.5} />
          <path class="grip" d={path} fill="none" stroke="transparent" stroke-width={18} {...draggable()} />
        </g>
        {k.length <= MOST_HANDLES ? k.map((_, i) => handle(i, i)) : handle(0)}
      </svg>
    </div>
  );
}
