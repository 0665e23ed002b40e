// The user's own decks and models that another has replaced. They stay out of links, which get passed on.
import { signal } from "@preact/signals";

import type { DeckSetup, ModelSetup, State, TextFile } from "./schema";

const MOST_SHELVED = 8;

export const shelvedDecks = signal<DeckSetup[]>([]);
export const shelvedModels = signal<ModelSetup[]>([]);

function shelved<T extends { file?: TextFile }>(shelf: T[], before: T, after: T): T[] {
  const others = shelf.filter(({ file }) => ![before.file?.text, after.file?.text].includes(file?.text));
  const replaced = before.file && before.file.text !== after.file?.text;
  return replaced ? [before, ...others].slice(0, MOST_SHELVED) : others;
}

export function shelveReplaced(before: State, after: State): void {
  shelvedDecks.value = shelved(shelvedDecks.value, before.deck, after.deck);
  shelvedModels.value = shelved(shelvedModels.value, before.model, after.model);
}

/** For a list of choices: each shelved file under a value that no built-in one has. */
export function shelfChoices<T extends { file?: TextFile }>(
  shelf: T[],
): { value: string; label: string; setup: T }[] {
  return shelf.map((setup, i) => ({
    value: `(shelf ${i})`,
    label: `Back to your ${setup.file?.name ?? ""}`,
    setup,
  }));
}
