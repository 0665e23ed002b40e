import { render } from "preact";
import { Drawing } from "./Drawing";
import { TEXT_COLOUR } from "./ink";
import { layOut, type Subject } from "./layout";
import { BOLD, FONT_FAMILY, fontOf, wrap } from "./lettering";
import { saveFile } from "./save";
import { Words } from "./Words";

const MARGIN = 16;
const PNG_SCALE = 2;
const SVG_TYPE = "image/svg+xml";
/** XML forbids these even when escaped, and a table's headings may hold them. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The figure with its title, at its own width. */
function standaloneSvg(subject: Subject): string {
  const { title } = subject.figure;
  const layout = layOut({ ...subject, compact: false }, subject.figure.width - 2 * MARGIN);
  const width = layout.width + 2 * MARGIN;
  const font = fontOf(16, BOLD);
  const lines = wrap(title, layout.width, font);
  const top = MARGIN + lines.length * font.lineHeight + 10;
  const height = top + layout.height + MARGIN;

  const holder = document.createElement("div");
  render(
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} role="img">
      <title>{title}</title>
      <rect width={width} height={height} fill="#FFFFFF" />
      <g font-family={FONT_FAMILY} font-size={font.size} font-weight={BOLD} fill={TEXT_COLOUR}>
        <Words lines={lines} font={font} x={width / 2} y={MARGIN} anchor="middle" />
      </g>
      <g transform={`translate(${MARGIN} ${top})`}>
        <Drawing layout={layout} />
      </g>
    </svg>,
    holder,
  );
  const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
  render(null, holder);
  return text.replace(NOT_XML, "\ufffd");
}

export function saveSvg(subject: Subject): void {
  saveFile(`${subject.figure.name}.svg`, standaloneSvg(subject), SVG_TYPE);
}

export async function savePng(subject: Subject): Promise<void> {
  const image = new Image();
  image.src = `data:${SVG_TYPE},${encodeURIComponent(standaloneSvg(subject))}`;
  await image.decode();

  const canvas = document.createElement("canvas");
  canvas.width = PNG_SCALE * image.width;
  canvas.height = PNG_SCALE * image.height;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The figure is too large for a PNG.");
  saveFile(`${subject.figure.name}.png`, png, png.type);
}
