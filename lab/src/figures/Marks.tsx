import type { JSX } from "preact";
import type { Stroke } from "../protocol";
import { BLACK, dashesOf, GREY, inkColour, markerOf } from "./ink";
import { linePath, markerStamp, type Points, stampPath } from "./paths";

export interface Trace {
  ink: number;
  stroke: Stroke;
  /** Of its line. */
  pieces: Points[];
  /** Of its markers. */
  points: Points;
  /** Whether its frame is too small, or its dots too many, for dots of full size. */
  crowded?: boolean;
}

/** One path for a line, and one for its markers.  */
export function Marks({ trace, pen }: { trace: Trace; pen?: boolean }): JSX.Element {
  const { ink, stroke, pieces, points } = trace;
  const colour = inkColour(pen && ink !== GREY ? BLACK : ink);
  const dashes = pen ? undefined : dashesOf(ink, stroke);
  const marker = points.length > 0 ? markerOf(ink, stroke) : undefined;
  return (
    <>
      {pieces.length > 0 && (
        <path
          d={linePath(pieces)}
          fill="none"
          stroke={colour}

          stroke-width={pen ? 1.3 : stroke === "thin" ? 1 : 2}
          stroke-dasharray={dashes}
          stroke-linecap={dashes ? "butt" : "round"}
          stroke-linejoin="round"
        />
      )}
      {marker && (
        <path
          d={stampPath(points, stroke === "dots" ? "h0" : markerStamp(marker))}

          {...(stroke === "dots"
            ? // The caps of a stroke make dots with far less path than outlines would.
              {
                stroke: colour,
                "stroke-width": trace.crowded ? 2 : 2 * marker.radius,
                "stroke-linecap": marker.shape === "square" ? "square" : "round",
              }
            : marker.open
              ? { fill: "none", stroke: colour, "stroke-width": 1.5 }
              : { fill: colour })}
        />
      )}
    </>
  );
}
