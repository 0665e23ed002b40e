// The grid and axes of a frame whose top left is the origin.
import type { JSX } from "preact";
import { type AxisLayout, TICK_GAP } from "./axisLayout";
import { AXIS_COLOUR, QUIET_COLOUR } from "./ink";
import { type Font, widest } from "./lettering";
import { Words } from "./Words";

export interface AxesProps {
  width: number;
  height: number;
  xAxis: AxisLayout;
  yAxis: AxisLayout;
}

/** A path of thin lines that begin at each tick. They lie in the middle of a pixel, to be sharp. */
function rules(axis: AxisLayout, rule: (at: number) => string): string {
  return axis.ticks.map(({ at }) => rule(Math.round(at) + 0.5)).join("");
}

export function Grid({ width, height, xAxis, yAxis }: AxesProps): JSX.Element {
  const path = rules(xAxis, (x) => `M${x} 0v${height}`) + rules(yAxis, (y) => `M0 ${y}h${width}`);
  return <path d={path} fill="none" stroke="#1f2933" stroke-opacity={0.09} />;
}

/** An axis whose lettering stands to the left of `x` if `side` is -1, and to the right if it is 1. */
export function UprightAxis(props: {
  axis: AxisLayout;
  x: number;
  side: 1 | -1;
  height: number;
  font: Font;
}): JSX.Element {
  const { axis, x, side, height, font } = props;
  const labelX = x + side * (axis.room - (axis.label.length * font.lineHeight) / 2);
  return (
    <>
      <path d={rules(axis, (y) => `M${x} ${y}h${4 * side}`)} fill="none" stroke={AXIS_COLOUR} />
      <g fill={QUIET_COLOUR} text-anchor={side < 0 ? "end" : "start"}>
        {axis.ticks.map(({ at, lines }) => (
          <Words lines={lines} font={font} x={x + side * TICK_GAP} y={at} centred />
        ))}
      </g>
      <Words lines={axis.label} font={font} x={labelX} y={height / 2} centred anchor="middle" turn={-90} />
    </>
  );
}

export function Axes({ width, height, xAxis, yAxis, font }: AxesProps & { font: Font }): JSX.Element {
  const path = `M0.5 0V${height + 0.5}H${width + 1}${rules(xAxis, (x) => `M${x} ${height}v5`)}`;
  const under = height + TICK_GAP;
  return (
    <>
      <path d={path} fill="none" stroke={AXIS_COLOUR} />
      <UprightAxis axis={yAxis} x={0} side={-1} height={height} font={font} />
      <g fill={QUIET_COLOUR} text-anchor={xAxis.slanted ? "end" : "middle"}>
        {xAxis.ticks.map(({ at, lines }) =>
          xAxis.slanted ? (
            <Words lines={lines} font={font} x={at} y={under} centred turn={-60} />
          ) : (
            // The last label moves in, if it would overrun the margin.
            <Words
              lines={lines}
              font={font}
              x={Math.min(at, width + 13 - widest(lines, font) / 2)}
              y={under - 2}
            />
          ),
        )}
      </g>
      <Words lines={xAxis.label} font={font} x={width / 2} y={height + xAxis.tickRoom + 4} anchor="middle" />
    </>
  );
}
