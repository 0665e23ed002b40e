import type { JSX } from "preact";

import { state, update } from "../state/store";
import { Fold } from "../widgets/Fields";
import { EXPERIMENTS } from "./experiments";

/** The question of the experiment in progress, above the view that it uses. */
export function ExperimentGuide(): JSX.Element | null {
  const experiment = EXPERIMENTS.find(({ id }) => id === state.value.experiment);
  if (experiment?.preset.view !== state.value.view) return null;
  return (
    <section class="guide" key={experiment.id}>
      <h2>{experiment.question}</h2>
      <button aria-label="Close the experiment" onClick={() => update({ experiment: "" })}>
        ×
      </button>
      <p>{experiment.task}</p>
      <Fold title="The answer">{() => <p>{experiment.answer}</p>}</Fold>
    </section>
  );
}
