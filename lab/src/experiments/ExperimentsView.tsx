import type { JSX } from "preact";

import { type State, completed } from "../state/schema";
import { go } from "../state/store";
import { EXPERIMENTS, type Experiment } from "./experiments";

function begin({ id, preset }: Experiment): void {
  const whole = completed(preset);
  const parts = Object.keys(preset).map((part) => [part, whole[part as keyof State]] as const);
  go({ ...Object.fromEntries(parts), experiment: id });
}

export function ExperimentsView(): JSX.Element {
  return (
    <div class="page">
      <h2>Experiments</h2>
      <p>Each sets up the lab for one question. Guess the answer before you start.</p>
      <div class="experiments">
        {EXPERIMENTS.map((experiment) => (
          <section class="card" key={experiment.id}>
            <h3>{experiment.question}</h3>
            <p>{experiment.teaser}</p>
            <button
              class="main"
              aria-label={`Try it: ${experiment.question}`}
              onClick={() => begin(experiment)}
            >
              Try it
            </button>
          </section>
        ))}
      </div>
    </div>
  );
}
