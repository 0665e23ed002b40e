import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";

import { ExperimentGuide } from "../experiments/ExperimentGuide";

/** Controls beside their results. On a narrow screen they sit below, in a drawer, so that both stay in view. */
export function Bench(props: { controls: ComponentChildren; children: ComponentChildren }): JSX.Element {
  const [shut, setShut] = useState(false);
  const results = useRef<HTMLDivElement>(null);
  return (
    <div class="bench">
      <section class={shut ? "controls shut" : "controls"} aria-label="Controls">
        <button class="skip" onClick={() => results.current?.focus()}>
          Skip to the results
        </button>
        <button class="drawer" aria-expanded={!shut} onClick={() => setShut(!shut)}>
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
