// Where everything in a figure goes, for a given width. Lengths are in pixels.
import { max } from "d3-array";
import type { Diagram, Figure, Line, Panel } from "../protocol";
import { type AxisLayout, levelAxis, uprightAxis } from "./axisLayout";
import { shadingOf } from "./heat";
import { hasLine } from "./ink";
import { type KeyItem, keyOf, layOutKey } from "./key";
import { BOLD, type Font, fontOf, wrap } from "./lettering";
import type { Frame } from "./paths";
import { pinnedLines } from "./pinned";
import { clamp, type Ends, endsOf, scaleOf } from "./scale";

export interface Subject {
  figure: Figure;
  pinned: Figure[];
  square: boolean;
  /** Each row of panels has a key of its own, and low frames, so that the first row needs little height. */
  compact?: boolean;
}

export interface PanelLayout extends Frame {
  panel: Panel;
  pinned: Line[];
  /** Of the frame, in the figure. */
  left: number;
  top: number;
  title: string[];
  /** From the frame's top left. */
  titleAt: [x: number, y: number];
  xAxis: AxisLayout;
  yAxis: AxisLayout;
  colourAxis?: AxisLayout;
}

export interface Layout {
  width: number;
  height: number;
  font: Font;
  pen: boolean;
  key: KeyItem[];

  panels: PanelLayout[];
  diagram?: Diagram;
  footnote: string[];
  footnoteTop: number;
}

/** From the frame to the far side of the colour scale's bar. */
export const COLOUR_BAR_END = 22;
const LEAST_CELL = 290;
const RIGHT_MARGIN = 14;
const GUTTER = 14;
const MOST_ROWS_NAMED = 80;
const COMPACT_HEIGHT = 130;

function isSorted(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if ((values[i] ?? 0) < (values[i - 1] ?? 0)) return false;
  return true;
}

function panelEnds({ x, y, lines, bands, boxes, heat }: Panel, pinned: Line[]): { x: Ends; y: Ends } {
  const all = [...lines, ...pinned];
  const across = [...all, ...bands].map((each) => each.x);
  const up = [...all.map((line) => line.y), ...bands.flatMap(({ low, high }) => [low, high])];
  // A curve through time runs from edge to edge.
  const isFunction = boxes.length === 0 && all.every((line) => hasLine(line.stroke) && isSorted(line.x));
  return {
    x: endsOf(x, [...across, boxes.flatMap(({ x0, x1 }) => [x0, x1])], !isFunction),
    y: endsOf(y, [...up, boxes.flatMap(({ y0, y1 }) => [y0, y1])], !heat),
  };
}

/** As many columns as fit, or fewer if those fill the same rows more evenly. */
export function columnsFor(figure: Figure, width: number): number {
  const own = clamp(figure.panels.length, 1, Math.max(1, figure.columns));
  const fitting = Math.floor(width / Math.min(LEAST_CELL, Math.max(200, figure.width / own)));
  if (fitting >= own) return own;
  return Math.ceil(own / Math.ceil(own / Math.max(1, fitting)));
}

/** Frames keep roughly their shape, but grow to give each category its name. */
function frameHeight(figure: Figure, columns: number, cell: number, nameRoom: number, font: Font): number {
  const ownCell = figure.width / clamp(figure.panels.length, 1, Math.max(1, figure.columns));
  // A pen's names need all the room there is.
  const least = figure.pen ? 1 : columns > 1 ? 0.85 : 0.6;
  const scaled = figure.panelHeight * clamp(cell / ownCell, least, 1.15);
  const forNames = figure.panels.map(({ y: { categories } }) => {
    const lines = max(categories, (name) => wrap(name, nameRoom, font, 3).length) ?? 0;
    return Math.min(categories.length, MOST_ROWS_NAMED) * (lines * font.lineHeight + 5);
  });
  // Lone frames side by side in narrow cards come out equally tall.
  const floor = Math.max(170, figure.panels.length === 1 ? 0.72 * cell : 0);
  return Math.round(Math.max(scaled, Math.min(figure.panelHeight, floor), max(forNames) ?? 0));
}

/** Panels side by side in `columns`, with their tops still to be set. */
function placeAcross(
  subject: Subject,
  width: number,
  columns: number,
  font: Font,
  bold: Font,
): PanelLayout[] {
  const { figure, pinned, square } = subject;
  const cell = (width + GUTTER) / columns - GUTTER;
  const nameRoom = 0.38 * cell;
  const contents = figure.panels.map((panel) => {
    const behind = pinnedLines(panel, figure, pinned);
    const shading = panel.heat?.label ? shadingOf(panel.heat) : undefined;
    return { panel, behind, ends: panelEnds(panel, behind), shading };
  });

  const place = (height: number): PanelLayout[] => {
    const uprights = contents.map((each) => {
      const { panel, ends, shading } = each;
      const y = scaleOf(panel.y, ends.y, height, 0);
      const colourAxis = shading && uprightAxis(scaleOf(shading.axis, shading.ends, height, 0), font);
      return { ...each, y, yAxis: uprightAxis(y, font, nameRoom), colourAxis };
    });
    return uprights.map(({ panel, behind, ends, y, yAxis, colourAxis }, i) => {
      const column = uprights.filter((_, other) => other % columns === i % columns);
      const before = max(column, (each) => each.yAxis.room) ?? 0;
      const after = colourAxis ? COLOUR_BAR_END + colourAxis.room : RIGHT_MARGIN;
      const room = Math.max(40, Math.floor(cell - before - after));
      const across = square ? Math.min(room, height) : room;
      const x = scaleOf(panel.x, ends.x, 0, across);
      // A title begins over its frame if it fits there.
      const indent = bold.width(panel.title) <= across + after ? 0 : before;
      return {
        panel,
        pinned: behind,
        x,
        y,
        width: across,
        height,
        xAxis: levelAxis(x, font),
        // The labels of a column stand in line, unless that takes one far from its ticks.
        yAxis: before - yAxis.room < 2 * font.size ? { ...yAxis, room: before } : yAxis,
        colourAxis,
        left: Math.round((i % columns) * (cell + GUTTER) + before + (room - across) / 2),
        top: 0,
        title: wrap(panel.title, indent + across + after, bold, 3),
        titleAt: [-indent, 0],
      };
    });
  };

  if (subject.compact) return place(COMPACT_HEIGHT);
  if (!square) return place(frameHeight(figure, columns, cell, nameRoom, font));
  // A smaller frame may have other ticks, and so other room.
  let side = Math.round(figure.panelHeight * clamp(width / figure.width, 1, 1.15));
  for (;;) {
    const panels = place(side);
    const narrowest = Math.min(side, ...panels.map((panel) => panel.width));
    if (narrowest === side) return panels;
    side = narrowest;
  }
}

/** The key of some panels. Each of its groups begins over its frame, unless that costs a row. */
function keyOver(
  panels: PanelLayout[],
  figure: Figure,
  width: number,
  font: Font,
  bold: Font,
): { items: KeyItem[]; height: number } {
  const groups = keyOf(
    { ...figure, panels: panels.map(({ panel }) => panel) },
    panels.some((panel) => panel.pinned.length > 0),
  );
  const flush = layOutKey(groups, width, () => 0, font, bold);
  const aligned = layOutKey(groups, width, (place) => panels[place]?.left ?? 0, font, bold);
  return aligned.height > flush.height ? flush : aligned;
}

/** A diagram keeps the width that it was drawn for. */
export function layOut(subject: Subject, room: number): Layout {
  const { figure, compact } = subject;
  const width = figure.diagram ? figure.width : room;
  const size = width < 400 || (compact && width < 900) ? 12 : width < 900 ? 13 : 14;
  const font = fontOf(size);
  const bold = fontOf(size, BOLD);
  const columns = columnsFor(figure, width);
  const panels = placeAcross(subject, width, columns, font, bold);

  const key: KeyItem[] = [];
  let bottom = Math.ceil(figure.diagram?.height ?? 0);
  for (let first = 0; first < panels.length; first += columns) {
    const row = panels.slice(first, first + columns);
    if (first === 0 || compact) {
      const { items, height } = keyOver(compact ? row : panels, figure, width, font, bold);
      const keyTop = first > 0 ? bottom + 12 : 0;
      key.push(...items.map((item) => ({ ...item, y: item.y + keyTop })));
      bottom = keyTop + height;
    }
    const named = row.some(({ panel }) => panel.spans.some((span) => span.label));
    const titleLines = max(row, ({ title }) => title.length) ?? 0;
    const clearance = named ? font.lineHeight + 5 : 8;
    const top =
      bottom +
      (!compact && bottom > 0 && (first > 0 || titleLines > 0) ? 10 : 2) +
      titleLines * font.lineHeight +
      clearance;
    for (const panel of row) {
      panel.top = top;
      panel.titleAt[1] = -clearance - panel.title.length * font.lineHeight;
      bottom = Math.max(bottom, top + panel.height + panel.xAxis.room);
    }
  }

  const footnote = wrap(figure.footnote, width - 4, fontOf(12));
  const footnoteTop = bottom + 8;
  const height = footnote.length > 0 ? footnoteTop + footnote.length * fontOf(12).lineHeight : bottom;

  return {
    width,
    height: height + 2,
    font,
    pen: figure.pen,
    key,
    panels,
    diagram: figure.diagram,
    footnote,
    footnoteTop,
  };
}
