import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Heat, Line } from "../protocol";
import { Axes, Grid, UprightAxis } from "./Axes";
import { type NamedCurve, placeCallouts } from "./callouts";
import { heatImage, rampImage } from "./heat";
import { BAND_STRENGTH, hasLine, inkColour, markerOf, PINNED_STRENGTH, QUIET_COLOUR } from "./ink";
import { COLOUR_BAR_END, type PanelLayout } from "./layout";
import { BOLD, type Font } from "./lettering";
import { Marks, type Trace } from "./Marks";
import {
  arrowsPath,
  bandPath,
  boxPaths,
  eachPoint,
  type Frame,
  holds,
  linePath,
  piecesOf,
  type Points,
  pointsOf,
  stampPath,
} from "./paths";
import { clamp } from "./scale";
import { Spans } from "./Spans";
import { Words } from "./Words";

interface Props {
  layout: PanelLayout;
  font: Font;
  pen: boolean;
}

const BAR_WIDTH = 12;

function traceOf(line: Line, frame: Frame): Trace {
  const { ink, stroke } = line;
  const pieces = hasLine(stroke) ? piecesOf(line, frame) : [];
  if (markerOf(ink, stroke)) {
    const crowded = frame.width < 320 || line.x.length > 10_000;
    return { ink, stroke, pieces, points: pointsOf(line, frame), crowded };
  }

  // Points that have no neighbours make no line, so they get markers.
  const alone = pieces.every((piece) => piece.length === 2);
  return alone
    ? { ink, stroke: "small_markers", pieces: [], points: pieces.flat() }
    : { ink, stroke, pieces, points: [] };
}

function HeatMap({ heat, layout, font }: { heat: Heat; layout: PanelLayout; font: Font }): JSX.Element {
  const { width, height, colourAxis } = layout;
  const image = useMemo(() => heatImage(heat), [heat]);
  const barEnd = width + COLOUR_BAR_END;
  return (
    <g image-rendering="pixelated">
      {image && <image href={image} width={width} height={height} preserveAspectRatio="none" />}
      {colourAxis && (
        <>
          <image
            href={rampImage()}
            x={barEnd - BAR_WIDTH}
            width={BAR_WIDTH}
            height={height}
            preserveAspectRatio="none"
          />
          <UprightAxis axis={colourAxis} x={barEnd} side={1} height={height} font={font} />
        </>
      )}
    </g>
  );
}

function Callouts({ layout, font, pen, traces }: Props & { traces: Trace[] }): JSX.Element {
  const { panel, width, height } = layout;
  const curves = traces.map(({ pieces, points }, i): NamedCurve => {
    const crosses: Points[] = [];
    eachPoint(points, (x, y) => crosses.push([x - 3, y, x + 3, y], [x, y - 3, x, y + 3]));
    return { name: pen ? (panel.lines[i]?.label ?? "") : "", pieces: pieces.concat(crosses) };
  });
  for (const label of panel.labels) {
    const x = layout.x.at(label.x);
    const y = layout.y.at(label.y);
    if (holds(layout, x, y)) curves.push({ name: label.text, pieces: [[x, y]] });
  }

  const callouts = placeCallouts(curves, width, height, font);
  const anchors = callouts.flatMap(({ from }) => from);
  return (
    <g text-anchor="middle">
      <path
        d={linePath(callouts.map(({ from, to }) => [...from, ...to]))}
        stroke={QUIET_COLOUR}
        stroke-width={0.7}
      />
      <path d={stampPath(anchors, "h0")} stroke="#000000" stroke-width={4} stroke-linecap="round" />
      {callouts.map(({ lines, centre }) => (
        <Words lines={lines} font={font} x={centre[0]} y={centre[1]} centred />
      ))}
    </g>
  );
}

function Arrows({ layout }: { layout: PanelLayout }): JSX.Element {
  const { panel, width, height } = layout;
  const spacing = Math.sqrt((width * height) / (panel.arrows.length / 4));
  const path = arrowsPath(panel.arrows, layout, clamp(0.55 * spacing, 7, 15));
  return <path d={path} fill="none" stroke="#a9b0b7" />;
}

export function PanelDrawing({ layout, font, pen }: Props): JSX.Element {
  const { panel, width, height, left, top, title, titleAt } = layout;
  const traces = panel.lines.map((line) => traceOf(line, layout));
  return (
    <g transform={`translate(${left} ${top})`} data-panel={panel.title}>
      <g font-weight={BOLD}>
        <Words lines={title} font={font} x={titleAt[0]} y={titleAt[1]} />
      </g>
      {panel.heat && <HeatMap heat={panel.heat} layout={layout} font={font} />}
      {panel.spans.length > 0 && <Spans spans={panel.spans} frame={layout} font={font} pen={pen} />}
      {!pen && !panel.heat && <Grid {...layout} />}
      {panel.bands.length > 0 && (
        // An inner image clips to its edges, with no id that another figure could share.
        <svg width={width} height={height} overflow="hidden" fill-opacity={BAND_STRENGTH}>
          {panel.bands.map((band) => (
            <path d={bandPath(band, layout)} fill={inkColour(band.ink)} />
          ))}
        </svg>
      )}
      <g shape-rendering="crispEdges">
        {boxPaths(panel.boxes, layout).map(({ ink, path }) => (
          <path d={path} fill={inkColour(ink)} />
        ))}
      </g>
      <Axes {...layout} font={font} />
      {panel.arrows.length > 0 && <Arrows layout={layout} />}
      {layout.pinned.length > 0 && (
        // The group is pale as a whole, or an orbit would darken with each lap.
        <g data-lines="pinned" opacity={PINNED_STRENGTH}>
          {layout.pinned.map((line) => (
            <Marks trace={traceOf(line, layout)} pen={pen} />
          ))}
        </g>
      )}
      <g data-lines="current">
        {traces.map((trace) => (
          <Marks trace={trace} pen={pen} />
        ))}
      </g>
      {(pen || panel.labels.length > 0) && <Callouts layout={layout} font={font} pen={pen} traces={traces} />}
    </g>
  );
}
