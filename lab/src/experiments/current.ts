import { computed } from "@preact/signals";

import { type State, completed } from "../state/schema";
import { go, state } from "../state/store";
import { EXPERIMENTS, type Experiment } from "./experiments";

/** The experiment in progress, while its own view is open. */
export const currentExperiment = computed(() =>
  EXPERIMENTS.find(({ id, preset }) => id === state.value.experiment && preset.view === state.value.view),
);

export function begin({ id, preset }: Experiment): void {
  const whole = completed(preset);
  const parts = Object.keys(preset).map((part) => [part, whole[part as keyof State]] as const);
  go({ ...Object.fromEntries(parts), experiment: id });
}
