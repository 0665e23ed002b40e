import type { JSX } from "preact";
import type { Font } from "./lettering";

interface Props {
  lines: string[];
  font: Font;
  x: number;
  y: number;
  /** Whether `y` is the middle of the lines, and not their top. */
  centred?: boolean;
  anchor?: "middle" | "end";
  /** Degrees clockwise about the point. */
  turn?: number;
}

/** Lines of text in an SVG, in the type and colour of the group around them. */
export function Words({ lines, font, x, y, centred, anchor, turn }: Props): JSX.Element | null {
  if (lines.length === 0) return null;

  const top = centred ? y - (lines.length * font.lineHeight) / 2 : y;
  const baseline = Math.round(top + font.lineHeight / 2 + 0.35 * font.size);
  const left = Math.round(x);
  return (
    <text
      x={left}
      y={baseline}
      text-anchor={anchor}
      transform={turn ? `rotate(${turn} ${left} ${Math.round(y)})` : undefined}
    >
      {lines.length === 1
        ? lines[0]
        : lines.map((line, i) => (
            <tspan x={left} y={baseline + i * font.lineHeight}>
              {line}
            </tspan>
          ))}
    </text>
  );
}
