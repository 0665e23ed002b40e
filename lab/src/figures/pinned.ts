import type { Figure, Line, Panel } from "../protocol";

/** A pen's one panel has the run's largest count in its title, so there the title does not matter. */
function alike(a: Panel, b: Panel, pen: boolean): boolean {
  return (pen || a.title === b.title) && a.x.label === b.x.label && a.y.label === b.y.label;
}

/** The lines of pinned runs that belong behind a panel. Panels that are alike pair off in order. */
export function pinnedLines(panel: Panel, figure: Figure, pinned: Figure[]): Line[] {
  const among = (each: Figure): Panel[] =>
    each.panels.filter((other) => alike(other, panel, figure.pen && each.pen));
  const place = among(figure).indexOf(panel);
  return pinned.flatMap((each) => among(each)[place]?.lines ?? []);
}
