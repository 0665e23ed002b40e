import type { JSX } from "preact";

import { useBegin } from "./current";
import { EXPERIMENTS } from "./experiments";

export function ExperimentsView(): JSX.Element {
  const begin = useBegin();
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
