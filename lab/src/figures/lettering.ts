export const FONT_FAMILY = "system-ui, sans-serif";
export const BOLD = 600;

/** A size and weight of type. Lengths are in pixels. */
export interface Font {
  size: number;
  lineHeight: number;
  width: (text: string) => number;
}

const MOST_REMEMBERED = 5000;
const fonts = new Map<string, Font>();

/** It measures on a canvas, since measuring in the document would lay out the page. */
export function fontOf(size: number, weight = 400): Font {
  const name = `${weight} ${size}px ${FONT_FAMILY}`;
  const known = fonts.get(name);
  if (known) return known;

  const context = document.createElement("canvas").getContext("2d");
  if (context) context.font = name;
  const widths = new Map<string, number>();
  const width = (text: string): number => {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    const measured = widths.get(text) ?? context?.measureText(text).width ?? 0.6 * size * text.length;
    widths.set(text, measured);
    return measured;
  };

  const font = { size, lineHeight: Math.round(1.25 * size), width };
  fonts.set(name, font);
  return font;
}

export function widest(texts: string[], font: Font): number {
  return texts.reduce((most, text) => Math.max(most, font.width(text)), 0);
}

/** As much of the text as fits, and at least one character. */
function beginning(text: string, room: number, font: Font): string {
  let kept = "";
  for (const character of text) {
    if (kept && font.width(kept + character) > room) break;
    kept += character;
  }
  return kept;
}

export function shorten(text: string, room: number, font: Font): string {
  return font.width(text) <= room ? text : `${beginning(text, room - font.width("…"), font).trimEnd()}…`;
}

/** Breaks at spaces, and within a word only if it is longer than a line: after a sign, if it has one. Empty text has no lines. */
export function wrap(text: string, room: number, font: Font, mostLines = 8): string[] {
  const lines: string[] = [];
  let rest = text.trim();
  while (rest && lines.length < mostLines - 1 && font.width(rest) > room) {
    const fitting = beginning(rest, room, font).length;
    const space = rest.lastIndexOf(" ", fitting);
    const end = space > 0 ? space : rest.slice(0, fitting).search(/[=_/-][^=_/-]*$/) + 1 || fitting;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return rest ? [...lines, shorten(rest, room, font)] : lines;
}
