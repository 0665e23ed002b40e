// The one state of the page, kept in step with its address.
import { signal } from "@preact/signals";
import { strToU8 } from "fflate";

import { embedded } from "../embedded";
import type { Opening } from "../protocol";
import { messageOf } from "../text";
import { linkOf, stateOf } from "./link";
import { DEFAULTS, type State, safeName } from "./schema";
import { shelveReplaced } from "./shelf";

/** What `tercafs lab FILE` asked this copy to open on. */
function openingState(): State {
  const opening = JSON.parse(embedded("opening")) as Opening | null;
  if (!opening) return DEFAULTS;
  const file = opening.text === undefined ? undefined : { name: safeName(opening.name), text: opening.text };
  if (opening.kind === "deck") return { ...DEFAULTS, deck: { ...DEFAULTS.deck, file } };
  const tables = Object.entries(opening.files).map(([name, text]) => ({ name, bytes: strToU8(text) }));
  const source = file ? { file, tables } : { builtIn: opening.name };
  return { ...DEFAULTS, view: "models", model: { ...DEFAULTS.model, ...source } };
}

export const state = signal(openingState());
/** A message about the page as a whole, until the user dismisses it. */
export const notice = signal("");
export const fitsInLink = signal(true);

let unwritten: number | undefined;
let dueAt = 0;

/** Brings the address up to date at once. */
export function writeAddress(how: "replaceState" | "pushState" = "replaceState"): void {
  clearTimeout(unwritten);
  unwritten = undefined;
  const link = linkOf(state.value);
  fitsInLink.value = link !== undefined;
  history[how](null, "", `#${link ?? "too-large"}`);
}

export function update(change: Partial<State>): void {
  state.value = { ...state.value, ...change };
  // A new address is slow, and browsers ration them. So it waits for a pause, though not for ever.
  if (unwritten === undefined) dueAt = performance.now() + 3000;
  clearTimeout(unwritten);
  unwritten = window.setTimeout(() => writeAddress(), Math.min(200, dueAt - performance.now()));
}

/** Changes some of one view's setup. */
export function amend<K extends "deck" | "model" | "agents" | "discs" | "data">(
  part: K,
  change: Partial<State[K]>,
): void {
  update({ [part]: { ...state.value[part], ...change } });
}

/** A change that Back undoes, so that no edit is lost to one click. */
export function go(change: Partial<State>): void {
  if (unwritten !== undefined) writeAddress();
  const before = state.value;
  state.value = { ...before, ...change };
  shelveReplaced(before, state.value);
  writeAddress("pushState");
}

function readAddress(): void {
  clearTimeout(unwritten);
  unwritten = undefined;
  const link = location.hash.slice(1);
  try {
    if (link === "too-large") throw new Error("The files were too large for a link. Please open them again.");
    state.value = link === "" ? openingState() : stateOf(link);
    fitsInLink.value = true;
  } catch (error) {
    notice.value = messageOf(error);
  }
}

export function followAddress(): void {
  readAddress();
  window.addEventListener("hashchange", readAddress);
}
