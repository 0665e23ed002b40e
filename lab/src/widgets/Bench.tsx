import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

import { ExperimentGuide } from "../experiments/ExperimentGuide";

/** Undefined until the user opens or shuts the drawer. */
const drawerShut = signal<boolean>();

/** Controls beside their results. On a narrow screen they sit below, in a drawer, so that both stay in view. */
export function Bench(props: {
  controls: ComponentChildren;
  /** Whether the results need a narrow screen to themselves at first. */
  startsShut?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const shut = drawerShut.value ?? props.startsShut ?? false;
  const results = useRef<HTMLDivElement>(null);
  return (
    <div class="bench">
      <section class={shut ? "controls shut" : "controls"} aria-label="Controls">
        <button class="skip" onClick={() => results.current?.focus()}>
          Skip to the results
        </button>
        <button class="drawer" aria-expanded={!shut} onClick={() => (drawerShut.value = !shut)}>
          {shut ? "Show the controls" : "Hide the controls"}
        </button>
        <div class="controls-body">{props.controls}</div>
      </section>
      <div class="results" ref={results} tabIndex={-1}>
        <ExperimentGuide />
        {props.children}
      </div>
    </div>
  );
}
