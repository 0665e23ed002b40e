import type { JSX } from "preact";

import { currentExperiment, useBegin } from "../experiments/current";
import { MOST_PINS } from "../state/schema";

/** Pins a setup, whose curves then stay pale behind later runs, or resets it. */
export function Pins<T>(props: {
  current: T;
  pins: T[];
  describe: (setup: T) => string;
  onChange: (pins: T[]) => void;
  onReset: () => void;
}): JSX.Element {
  const { current, pins } = props;
  const begin = useBegin();
  const others = () => pins.filter((pin) => JSON.stringify(pin) !== JSON.stringify(current));
  return (
    <div class="buttons pins">
      <button
        title="Keep this run as a pale curve behind the next"
        onClick={() => props.onChange([...others(), current].slice(-MOST_PINS))}
      >
        Pin this run
      </button>
      <button
        title="Put every input back to its own value"
        onClick={() => (currentExperiment.value ? begin(currentExperiment.value) : props.onReset())}
      >
        Reset
      </button>
      {pins.map((pin) => (
        <button
          class="chip"
          aria-label={`Unpin ${props.describe(pin)}`}
          title={`Unpin ${props.describe(pin)}`}
          onClick={() => props.onChange(pins.filter((other) => other !== pin))}
        >
          <span>{props.describe(pin)}</span> ×
        </button>
      ))}
    </div>
  );
}
