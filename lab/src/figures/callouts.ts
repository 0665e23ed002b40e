// Names curves and points without covering any, by the method of plots/callouts.cpp.
import { type Font, widest, wrap } from "./lettering";
import { eachPoint, type Points } from "./paths";

type Point = readonly [x: number, y: number];

export interface NamedCurve {
  /** Empty for a curve that is only kept clear of. */
  name: string;
  pieces: Points[];
}

/** A name in an empty place, and the leader that ties it to its curve. */
export interface Callout {
  lines: string[];
  centre: Point;
  from: Point;
  to: Point;
}

type Placing = Omit<Callout, "lines">;

const CELL = 3;
const LEADER_LENGTHS = [10, 16, 26, 40, 60, 90, 130, 190, 270];
const WAYS = Array.from({ length: 12 }, (_, i): Point => [
  Math.cos((i * Math.PI) / 6),
  -Math.sin((i * Math.PI) / 6),
]);

// Any other mark is a curve's number, from 1.
const BLANK = 0;
const CROSSING = -1;
const LETTERING = -2;

function along([x0, y0]: Point, [x1, y1]: Point, visit: (x: number, y: number) => void): void {
  const steps = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 2));
  for (let i = 0; i <= steps; i++) visit(x0 + (i / steps) * (x1 - x0), y0 + (i / steps) * (y1 - y0));
}

function alongCurve(curve: NamedCurve, visit: (x: number, y: number) => void): void {
  for (const piece of curve.pieces) {
    let last: Point | undefined;
    eachPoint(piece, (x, y) => {
      along(last ?? [x, y], (last = [x, y]), visit);
    });
  }
}

/** What has been drawn where, in small square cells. */
class Sheet {
  private readonly columns: number;
  private readonly marks: Int32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.floor(width / CELL) + 1;
    this.marks = new Int32Array(this.index(width, height) + 1);
  }

  private index(x: number, y: number): number {
    const cell = (at: number, size: number): number => Math.floor(Math.max(0, Math.min(size, at)) / CELL);
    return cell(y, this.height) * this.columns + cell(x, this.width);
  }

  markAt(x: number, y: number): number {
    return this.marks[this.index(x, y)] ?? BLANK;
  }

  draw(x: number, y: number, mark: number): void {
    const there = this.markAt(x, y);
    if (there === LETTERING) return;
    this.marks[this.index(x, y)] = there === BLANK || there === mark || mark === LETTERING ? mark : CROSSING;
  }

  /** Whether a rectangle lies on the sheet and holds no mark but `own`. */
  isClear([x, y]: Point, [across, down]: Point, own = BLANK): boolean {
    if (x < across || y < down || x + across > this.width || y + down > this.height) return false;
    const first = this.index(x - across, y - down);
    const length = this.index(x + across, y - down) - first;
    const last = this.index(x - across, y + down);
    for (let row = first; row <= last; row += this.columns)
      for (let i = row; i <= row + length; i++)
        if (this.marks[i] !== BLANK && this.marks[i] !== own) return false;
    return true;
  }
}

/** Some tens of points where a leader may end. One near other curves could mean any of them, so it costs more. */
function anchorsOf(curve: NamedCurve, mark: number, sheet: Sheet): { from: Point; doubt: number }[] {
  const all: Point[] = [];
  alongCurve(curve, (x, y) => all.push([x, y]));
  const stride = 2 + Math.floor(all.length / 60);
  const doubtAt = (point: Point): number =>
    [0, 2, 4, 7].reduce(
      (sum, reach) => sum + (sheet.isClear(point, [reach, reach], mark) ? 0 : 240 / (reach + 1)),
      0,
    );
  return all
    .filter((_, i) => i % stride === 0)
    .map((from) => ({ from, doubt: doubtAt(from) }))
    .sort((a, b) => a.doubt - b.doubt);
}

function bestCallout(curve: NamedCurve, mark: number, half: Point, sheet: Sheet): Placing | undefined {
  let best: Placing | undefined;
  let least = Infinity;
  for (const { from, doubt } of anchorsOf(curve, mark, sheet)) {
    for (const length of LEADER_LENGTHS) {
      for (const [dx, dy] of WAYS) {
        if (doubt + length >= least) break;
        const to: Point = [from[0] + length * dx, from[1] + length * dy];
        // The leader meets the name's box at the side or corner that faces the curve.
        const centre: Point = [
          to[0] + half[0] * Math.round(0.99 * dx),
          to[1] + half[1] * Math.round(0.99 * dy),
        ];
        if (!sheet.isClear(centre, half)) continue;

        let cost = doubt + length;
        along(from, to, (x, y) => {
          const there = sheet.markAt(x, y);
          if (there !== BLANK && there !== mark) cost += there === LETTERING ? Infinity : 12;
        });
        if (cost >= least) continue;
        least = cost;
        best = { centre, from, to };
      }
    }
  }
  return best;
}

/** A curve is left without its name if no room is left near it. */
export function placeCallouts(curves: NamedCurve[], width: number, height: number, font: Font): Callout[] {
  const sheet = new Sheet(width, height);
  curves.forEach((curve, i) => alongCurve(curve, (x, y) => sheet.draw(x, y, i + 1)));

  // Long names have the fewest places to go, so they choose first.
  const named = [...curves.entries()].filter(([, { name }]) => name);
  named.sort(([, a], [, b]) => b.name.length - a.name.length);
  return named.flatMap(([i, curve]) => {
    const lines = wrap(curve.name, Math.max(0.4 * width, 7.5 * font.size), font, 3);
    const across = widest(lines, font) / 2;
    const down = (font.size + (lines.length - 1) * font.lineHeight) / 2;
    const callout = bestCallout(curve, i + 1, [across + 3, down + 2], sheet);
    if (!callout) return [];

    along(callout.from, callout.to, (x, y) => sheet.draw(x, y, CROSSING));
    const [middleX, middleY] = callout.centre;
    for (let row = middleY - down; row <= middleY + down; row += 2)
      along([middleX - across, row], [middleX + across, row], (x, y) => sheet.draw(x, y, LETTERING));
    return [{ ...callout, lines }];
  });
}
