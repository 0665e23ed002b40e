import type { JSX } from "preact";
import type { Diagram } from "../protocol";
import { GREY, inkColour, QUIET_COLOUR } from "./ink";
import { BOLD } from "./lettering";

/** The C++ leaves room for type of this size. */
const TYPE_SIZE = 12.5;
const ANCHORS = { left: "start", centre: "middle", right: "end" } as const;

function outline({ x, y }: Diagram["shapes"][number]): string {
  return Array.from(x, (across, i) => `${across.toFixed(1)},${(y[i] ?? 0).toFixed(1)}`).join(" ");
}

export function DiagramDrawing({ diagram }: { diagram: Diagram }): JSX.Element {
  return (
    <g font-size={TYPE_SIZE}>
      <g>
        {diagram.shapes.map((shape) => (
          <polygon points={outline(shape)} fill={inkColour(shape.ink)} fill-opacity={shape.opacity} />
        ))}
      </g>
      {diagram.texts.map(({ text, x, y, align, bold, ink }) => (
        <text
          x={Math.round(x)}
          y={Math.round(y + 0.35 * TYPE_SIZE)}
          text-anchor={ANCHORS[align]}
          font-weight={bold ? BOLD : undefined}
          fill={ink === GREY ? QUIET_COLOUR : undefined}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
