// The parts of the figure renderer that need no browser.
import { expect, test } from "@playwright/test";
import { placeCallouts } from "../src/figures/callouts";
import { keyOf } from "../src/figures/key";
import { columnsFor } from "../src/figures/layout";
import { type Font, wrap } from "../src/figures/lettering";
import {
  arrowsPath,
  bandPath,
  boxPaths,
  type Frame,
  linePath,
  piecesOf,
  pointsOf,
} from "../src/figures/paths";
import { pinnedLines } from "../src/figures/pinned";
import { type Ends, endsOf, scaleOf, ticksOf } from "../src/figures/scale";
import { dateTicks, evenTicks, logTicks, type Tick } from "../src/figures/ticks";
import { timeAxis } from "../src/figures/timeline";
import type { Axis, Figure, Line, Panel } from "../src/protocol";

const font: Font = { size: 12, lineHeight: 15, width: (text) => 10 * text.length };

function axis(fields: Partial<Axis> = {}): Axis {
  return { label: "", log: false, fromZero: false, categories: [], ...fields };
}

function line(x: number[], y: number[], label = "", ink = 0): Line {
  return { label, x: Float64Array.from(x), y: Float64Array.from(y), ink, stroke: "solid" };
}

function panel(title: string, lines: Line[]): Panel {
  return {
    title,
    x: axis(),
    y: axis(),
    lines,
    bands: [],
    spans: [],
    boxes: [],
    arrows: new Float64Array(),
    labels: [],
  };
}

function figure(panels: Panel[], columns = 1): Figure {
  return {
    name: "",
    title: "",
    caption: "",
    panels,
    columns,
    width: 960,
    panelHeight: 340,
    pen: false,
    footnote: "",
  };
}

/** 100 pixels each way, with x from 0 to 10. */
function frame(yEnds: Ends = [0, 10], log = false): Frame {
  return {
    width: 100,
    height: 100,
    x: scaleOf(axis(), [0, 10], 0, 100),
    y: scaleOf(axis({ log }), yEnds, 100, 0),
  };
}

function labels(ticks: Tick[]): string[] {
  return ticks.map(({ label }) => label);
}

test("an axis spans its data, zero if asked, and ends that are set", () => {
  const data = [[3, NaN, 7, Infinity]];
  expect(endsOf(axis(), data, false)).toEqual([3, 7]);
  expect(endsOf(axis({ fromZero: true }), data, false)).toEqual([0, 7]);
  expect(endsOf(axis({ low: 4, high: 5 }), data, true)).toEqual([4, 5]);
  expect(endsOf(axis({ categories: ["a", "b"] }), data, true)).toEqual([-0.5, 1.5]);
});

test("any data get an axis that holds them, with distinct ticks", () => {
  const samples = [
    [],
    [NaN],
    [0],
    [5, 5],
    [-2],
    [1e-300, 3e-300],
    [1e-12, 3e-12],
    [1e9, 1e9 + 500],
    [1, 1e299],
    [-1e299, 1e299],
  ];
  for (const log of [false, true]) {
    for (const values of samples) {
      const scale = scaleOf(axis({ log }), endsOf(axis({ log }), [values], true), 0, 300);
      const shown = values.filter((value) => (log ? value > 0 : !Number.isNaN(value)));
      const ticks = ticksOf(scale, 60, font.width);
      expect(ticks.length, values.join()).toBeGreaterThan(1);
      expect(new Set(labels(ticks)).size).toBe(ticks.length);
      for (const value of [...shown, ...ticks.map((tick) => tick.value)])
        expect(Math.abs(scale.at(value) - 150), values.join()).toBeLessThan(150.01);
    }
  }
});

test("a logarithmic axis spaces decades evenly and has no place for 0", () => {
  const { y } = frame([1, 100], true);
  expect([1, 10, 100, 0, -1].map(y.at)).toEqual([100, 50, 0, NaN, NaN]);
  expect(y.valueAt(50)).toBeCloseTo(10, 12);
});

test("ticks are round, and share a form", () => {
  expect(labels(evenTicks(0, 0.3, 3))).toEqual(["0", "0.1", "0.2", "0.3"]);
  expect(labels(evenTicks(0, 60_000, 3))).toEqual(["0", "20k", "40k", "60k"]);
  expect(labels(evenTicks(0, 1.5e6, 3))).toEqual(["0", "0.5M", "1M", "1.5M"]);
  expect(labels(logTicks(1e-12, 1e-9, 4))).toEqual(["1e-12", "1e-11", "1e-10", "1e-9"]);
});

test("dates fall on the first of each month", () => {
  // Day 19723 is 1 January 2024, a leap year.
  expect(dateTicks(0, 10, 3, { origin: 19723, daysInUnit: 7 })).toEqual([
    { value: 0, label: "2024-01" },
    { value: 31 / 7, label: "2024-02" },
    { value: 60 / 7, label: "2024-03" },
  ]);
});

test("a missing value breaks a line", () => {
  const broken = line([0, 1, 2, 3, 4], [0, 1, NaN, 3, 4]);
  expect(linePath(piecesOf(broken, frame()))).toBe("M0 100L10 90M30 70L40 60");
});

test("a line keeps its slope where the frame cuts it, half a pixel out", () => {
  expect(linePath(piecesOf(line([0, 1e6], [0, 2e6]), frame()))).toBe("M0 100L50.3 -0.5");
  expect(linePath(piecesOf(line([-5, 15], [5, 5]), frame()))).toBe("M-0.5 50L100.5 50");
  expect(piecesOf(line([-5, 15], [11, 12]), frame())).toEqual([]);
  expect(pointsOf(line([5, 11], [5, 5]), frame())).toEqual([50, 50]);
});

test("thinning a long line keeps its one spike", () => {
  const x = Array.from({ length: 50_000 }, (_, i) => i / 5000);
  const [piece = []] = piecesOf(
    line(
      x,
      x.map((_, i) => (i === 12_345 ? 9 : 1)),
    ),
    frame(),
  );
  expect(piece.length).toBeLessThan(2000);
  expect(Math.min(...piece.filter((_, i) => i % 2 === 1))).toBeCloseTo(10);
});

test("a band that reaches 0 on a logarithmic axis runs down to the bottom", () => {
  const band = {
    label: "",
    ink: 0,
    x: Float64Array.of(0, 10),
    low: Float64Array.of(0, 10),
    high: Float64Array.of(10, 100),
  };
  expect(bandPath(band, frame([1, 100], true))).toBe("M0 50L100 0L100 50L0 100z");
});

test("boxes keep their order, whichever way round their corners are", () => {
  const boxes = [0, 0, 1, 0].map((ink) => ({ label: "", x0: 2, y0: 1, x1: -3, y1: 2, ink }));
  const paths = boxPaths(boxes, frame());
  expect(paths.map(({ ink }) => ink)).toEqual([0, 1, 0]);
  expect(paths[1]?.path).toBe("M0 80L20 80L20 90L0 90z");
});

test("an arrow points the way that it does on the screen", () => {
  // The step is 30 pixels right and 40 up. A step of nothing has no arrow.
  const path = arrowsPath(Float64Array.of(5, 500, 3, 400, 1, 1, 0, 0), frame([0, 1000]), 10);
  expect(path).toMatch(/^M47 54L53 46M[^M]*$/);
});

test("text wraps at spaces, then at signs, and is cut short last", () => {
  expect(wrap("without finding a mate", 100, font)).toEqual(["without", "finding a", "mate"]);
  expect(wrap("MATES=SPECIES", 100, font)).toEqual(["MATES=", "SPECIES"]);
  expect(wrap("abcdefghijk", 40, font, 2)).toEqual(["abcd", "efg…"]);
});

test("names stand clear of the curves and of each other", () => {
  const heights = [90, 100, 110];
  const curves = heights.map((y) => ({ name: "name", pieces: [[0, y, 300, y]] }));
  const centres = placeCallouts(curves, 300, 200, font).map(({ centre }) => centre);
  expect(centres).toHaveLength(3);
  for (const [i, [x, y]] of centres.entries()) {
    for (const height of heights) expect(Math.abs(y - height)).toBeGreaterThan(6);
    for (const other of centres.slice(0, i))
      expect(Math.abs(x - other[0]) >= 40 || Math.abs(y - other[1]) >= 12).toBe(true);
  }
});

test("the key has no repeats, and says which panels an ink belongs to", () => {
  const named = (title: string, names: string[]): Panel =>
    panel(
      title,
      names.map((name, ink) => line([], [], name, ink)),
    );
  const key = (panels: Panel[], hasPinned = false): string[][] =>
    keyOf(figure(panels), hasPinned).map(({ heading, entries }) => [
      heading,
      ...entries.map(({ label }) => label),
    ]);

  expect(key([named("a", ["x", "y"]), named("b", ["x", "y"])], true)).toEqual([["", "x", "y", "pinned run"]]);
  expect(key([named("prey", ["fit 1"]), named("predators", ["fit 2"])])).toEqual([
    ["", "fit 1 (prey)", "fit 2 (predators)"],
  ]);
  const stages = ["adults", "eggs"].flatMap((stage) => [
    named(`Carnivores: ${stage}`, ["A", "B"]),
    named(`Herbivores: ${stage}`, ["C", "E"]),
  ]);
  expect(key(stages)).toEqual([
    ["Carnivores", "A", "B"],
    ["Herbivores", "C", "E"],
  ]);
});

test("pinned lines go to the panel of the same name", () => {
  const old = line([0], [1]);
  const now = figure([panel("eggs", []), panel("young", [])]);
  const pinned = [figure([panel("adults", [line([0], [2])]), panel("eggs", [old])])];
  expect(now.panels.map((each) => pinnedLines(each, now, pinned))).toEqual([[old], []]);

  const graph = panel("AMAX = 2", []);
  const penned = (only: Panel): Figure => ({ ...figure([only]), pen: true });
  expect(pinnedLines(graph, penned(graph), [penned(panel("AMAX = 1", [old]))])).toEqual([old]);
});

test("columns drop as the width shrinks", () => {
  const six = figure(
    Array.from({ length: 6 }, () => panel("", [])),
    3,
  );
  expect([1400, 700, 320].map((width) => columnsFor(six, width))).toEqual([3, 2, 1]);
});

test("a step has its place on an axis of steps or of cycles, and on no other", () => {
  const along = (label: string) => timeAxis(axis({ label }), { steps: 600, stepsACycle: 30 });
  const labels = ["step, over all cycles", "cycle", "end of cycle"];
  expect(labels.map((label) => along(label)?.valueOf(45))).toEqual([45, 2, 1.5]);
  expect(labels.map((label) => along(label)?.stepAt(2.2))).toEqual([2, 60, 60]);
  expect([-3, 99].map((cycle) => along("cycle")?.stepAt(cycle))).toEqual([1, 600]);
  expect(["step K", "adults"].map(along)).toEqual([undefined, undefined]);
});
