import { max } from "d3-array";

import { pinnedLines } from "../figures/pinned";
import type { Axis, Figure } from "../protocol";

/** A plane has set ends, which would cut off a pinned orbit. A runaway one gets only so much room. */
export function withRoomFor(pinned: Figure[], plane: Figure): Figure {
  const likes = pinned.filter(({ name }) => name === plane.name);
  const panels = plane.panels.map((panel) => {
    const lines = pinnedLines(panel, plane, likes);
    const widened = (along: "x" | "y"): Axis => {
      const { low, high } = panel[along];
      const reach = max(lines, (line) => max(line[along]));
      if (low === undefined || high === undefined || reach === undefined || reach <= high)
        return panel[along];
      return { ...panel[along], high: low + Math.min(1.03 * (reach - low), 3 * (high - low)) };
    };
    const [x, y] = [widened("x"), widened("y")];
    // Arrows that fill only a corner would be clutter.
    const keepsArrows =
      (x.high ?? 0) <= 1.2 * (panel.x.high ?? 0) && (y.high ?? 0) <= 1.2 * (panel.y.high ?? 0);
    const isWider = x !== panel.x || y !== panel.y;
    return { ...panel, x, y, arrows: isWider && !keepsArrows ? new Float64Array() : panel.arrows };
  });
  return { ...plane, panels };
}
