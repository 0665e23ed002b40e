import { useRef } from "preact/hooks";

import { useDescriptions } from "../engine/useAnswer";
import { changeOf } from "../state/changes";
import type { DeckSetup } from "../state/schema";
import { cardsJob } from "./jobs";

export interface Run {
  setup: DeckSetup;
  /** Whether CHANCE is YES, by a switch or by a card. */
  chance: boolean;
}

/** Only the engine can read cards. While it reads new ones, `runs` are still those from before. */
export function useRuns(setups: DeckSetup[]): { runs: Run[]; busy: boolean } {
  const { value: decks, status } = useDescriptions(setups.map(({ file }) => file && cardsJob(file)));
  const runs = useRef<Run[]>([]);
  if (status === "ready")
    runs.current = setups.map((setup, i) => {
      const card = decks?.[i]?.inputs.find(({ name }) => name === "CHANCE");
      const word = changeOf(setup.changes, "CHANCE") ?? card?.choices[card.value];
      return { setup, chance: word === "YES" };
    });
  return { runs: runs.current, busy: status === "busy" };
}
