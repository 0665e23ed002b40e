import type { JSX } from "preact";

import { inkColour } from "../figures/ink";
import type { DiscSettings, DiscStep } from "../protocol";

const HUNTER = inkColour(1);
const PREY = inkColour(2);
/** How long the ring of a meeting takes to fade, in steps. */
const FADING = 0.6;

function placeOf(discs: Float64Array, disc: number, within: number, side: number): [number, number] {
  const along = (axis: number) => {
    const at = (discs[4 * disc + axis] ?? 0) + within * (discs[4 * disc + 2 + axis] ?? 0);
    return at - side * Math.floor(at / side);
  };
  return [along(0), along(1)];
}

/** A round cap makes a disc of each point. One that crosses an edge shows on both sides. */
function dots(places: [number, number][], diameter: number, side: number): string {
  const images = (at: number) =>
    [at - side, at, at + side].filter((image) => Math.abs(image - side / 2) < (side + diameter) / 2);
  return places
    .flatMap(([x, y]) => images(x).flatMap((a) => images(y).map((b) => `M${a.toFixed(2)} ${b.toFixed(2)}h0`)))
    .join("");
}

/** The square at a `time`, in steps. */
export function DiscField(props: { settings: DiscSettings; steps: DiscStep[]; time: number }): JSX.Element {
  const { settings, steps, time } = props;
  const { side } = settings;
  const index = Math.min(Math.floor(time), steps.length - 1);
  const step = steps[index];
  const places = (discs: Float64Array = new Float64Array()) =>
    Array.from({ length: discs.length / 4 }, (_, disc) => placeOf(discs, disc, time - index, side));

  const hunters = places(step?.hunters);
  const fed = new Set(step?.meetings.filter((each) => index + each.time <= time).map(({ hunter }) => hunter));
  const hungry = hunters.filter((_, hunter) => !fed.has(hunter));
  const rings = [index - 1, index].flatMap((i) =>
    (steps[i]?.meetings ?? [])
      .map((meeting) => ({ at: hunters[meeting.hunter], age: (time - i - meeting.time) / FADING }))
      .filter(({ age }) => age >= 0 && age < 1),
  );

  const width = settings.hunters.diameter;
  return (
    <svg
      class="disc-field"
      role="img"
      aria-label={`${hunters.length} hunters and ${settings.prey.count} prey move as discs on a square whose edges wrap around.`}
      viewBox={`0 0 ${side} ${side}`}
      stroke-linecap="round"
      fill="none"
    >
      <path
        d={dots(places(step?.prey), settings.prey.diameter, side)}
        stroke={PREY}
        stroke-width={settings.prey.diameter}
      />
      <path d={dots(hunters, width, side)} stroke={HUNTER} stroke-width={width} />
      <path d={dots(hungry, width, side)} stroke="#ffffff" stroke-width={0.7 * width} />
      {rings.map(({ at, age }) => (
        <circle
          cx={at?.[0]}
          cy={at?.[1]}
          r={width * (0.7 + 0.6 * age)}
          stroke={inkColour(4)}
          stroke-width={0.8}
          opacity={1 - age}
        />
      ))}
    </svg>
  );
}
