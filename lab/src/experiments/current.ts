import { computed } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";

import type { Catalogue } from "../protocol";
import { type State, completed } from "../state/schema";
import { go, state } from "../state/store";
import { EXPERIMENTS, type Experiment } from "./experiments";

/** The experiment in progress, while its own view is open. */
export const currentExperiment = computed(() =>
  EXPERIMENTS.find(({ id, preset }) => id === state.value.experiment && preset.view === state.value.view),
);

export const SampleDecks = createContext<Catalogue["decks"]>([]);

function begin({ id, preset, sample }: Experiment, decks: Catalogue["decks"]): void {
  const whole = completed(preset);
  const deck = decks.find(({ name }) => name === sample);
  if (deck) whole.deck = { ...whole.deck, file: { name: `${deck.name}.deck`, text: deck.text } };
  const parts = Object.keys(preset).map((part) => [part, whole[part as keyof State]] as const);
  go({ ...Object.fromEntries(parts), experiment: id });
}

/** Returns what sets the page up for an experiment. */
export function useBegin(): (experiment: Experiment) => void {
  const decks = useContext(SampleDecks);
  return (experiment) => begin(experiment, decks);
}
