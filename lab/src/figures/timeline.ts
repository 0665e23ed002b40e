// The step of a run that the picture of the world shows, and its place on the curves.
import { type ReadonlySignal, type Signal, computed, signal } from "@preact/signals";
import { createContext } from "preact";
import type { Axis } from "../protocol";
import { clamp } from "./scale";

export interface RunLength {
  steps: number;
  stepsACycle: number;
}

/** Steps count from 1 over all cycles, and 0 stands for the whole run. Signals spare the curves a redraw. */
export class Timeline {
  /** Unknown until the first picture comes. */
  readonly length: Signal<RunLength> = signal({ steps: 0, stepsACycle: 1 });
  readonly chosen: Signal<number> = signal(0);
  /** The step under the pointer, which shows for as long as the pointer stays. */
  readonly pointed: Signal<number | undefined> = signal();
  readonly playing: Signal<boolean> = signal(false);
  readonly step: ReadonlySignal<number> = computed(() =>
    Math.min((!this.playing.value && this.pointed.value) || this.chosen.value, this.length.value.steps),
  );

  /** Stops at a step. */
  choose(step: number): void {
    this.playing.value = false;
    this.pointed.value = undefined;
    this.chosen.value = step;
  }
}

export const TimelineContext = createContext<Timeline | undefined>(undefined);

export interface TimeAxis {
  valueOf: (step: number) => number;
  stepAt: (value: number) => number;
}

/** Undefined unless the axis runs through the whole of a run. Only its label says what it counts. */
export function timeAxis({ label }: Axis, { steps, stepsACycle }: RunLength): TimeAxis | undefined {
  const inUnitsOf = (unit: number) => (value: number) => clamp(Math.round(value) * unit, 1, steps);
  if (steps === 0) return undefined;
  if (label === "step, over all cycles" || (label === "step K" && steps <= stepsACycle))
    return { valueOf: (step) => step, stepAt: inUnitsOf(1) };
  if (label === "cycle")
    return { valueOf: (step) => Math.ceil(step / stepsACycle), stepAt: inUnitsOf(stepsACycle) };
  if (label === "end of cycle")
    return { valueOf: (step) => step / stepsACycle, stepAt: inUnitsOf(stepsACycle) };
  return undefined;
}
