// The contents of a figure's SVG. All styles are attributes, so that a saved copy is whole.
import type { JSX } from "preact";
import { DiagramDrawing } from "./DiagramDrawing";
import { hasLine, inkColour, QUIET_COLOUR, TEXT_COLOUR } from "./ink";
import { type KeyEntry, type KeyItem, SAMPLE_ROOM, SAMPLE_WIDTH } from "./key";
import type { Layout } from "./layout";
import { BOLD, type Font, FONT_FAMILY, fontOf } from "./lettering";
import { Marks } from "./Marks";
import { PanelDrawing } from "./PanelDrawing";
import { Words } from "./Words";

/** `y` is its middle. */
function Sample({ entry, x, y }: { entry: KeyEntry; x: number; y: number }): JSX.Element {
  const { ink, stroke, strength } = entry;
  if (!stroke)
    return (
      <rect
        x={x + 8}
        y={y - 6}
        width={SAMPLE_WIDTH - 8}
        height={12}
        rx={2}
        fill={inkColour(ink)}
        fill-opacity={strength}
      />
    );

  const pieces = hasLine(stroke) ? [[x + 1, y, x + SAMPLE_WIDTH, y]] : [];
  const points = [x + (hasLine(stroke) ? SAMPLE_WIDTH / 2 : SAMPLE_WIDTH - 6), y];
  return (
    <g opacity={strength}>
      <Marks trace={{ ink, stroke: stroke === "dots" ? "small_markers" : stroke, pieces, points }} />
    </g>
  );
}

function KeyPart({ item: { entry, lines, x, y }, font }: { item: KeyItem; font: Font }): JSX.Element {
  return (
    <g font-weight={entry ? undefined : BOLD}>
      {entry && <Sample entry={entry} x={x} y={y + Math.round(font.lineHeight / 2)} />}
      <Words lines={lines} font={font} x={entry ? x + SAMPLE_ROOM : x} y={y} />
    </g>
  );
}

export function Drawing({ layout }: { layout: Layout }): JSX.Element {
  const { font, pen } = layout;
  return (
    <g font-family={FONT_FAMILY} font-size={font.size} font-weight={400} fill={TEXT_COLOUR}>
      {layout.diagram && <DiagramDrawing diagram={layout.diagram} />}
      <g data-key>
        {layout.key.map((item) => (
          <KeyPart item={item} font={font} />
        ))}
      </g>
      {layout.panels.map((panel) => (
        <PanelDrawing layout={panel} font={font} pen={pen} />
      ))}
      <g font-size={12} fill={QUIET_COLOUR}>
        <Words
          lines={layout.footnote}
          font={fontOf(12)}
          x={layout.width / 2}
          y={layout.footnoteTop}
          anchor="middle"
        />
      </g>
    </g>
  );
}
