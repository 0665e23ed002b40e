import type { JSX } from "preact";

import { update } from "../state/store";
import { Fold } from "../widgets/Fields";
import { currentExperiment } from "./current";

/** The question of the experiment in progress, above the view that it uses. */
export function ExperimentGuide(): JSX.Element | null {
  const experiment = currentExperiment.value;
  if (!experiment) return null;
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
