import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import { currentExperiment } from "../experiments/current";

/** Tints a control that the experiment in progress is about, and brings it into view among the controls. */
export function useSpotlight(name: unknown): RefObject<HTMLDivElement> {
  const control = useRef<HTMLDivElement>(null);
  const lit = currentExperiment.value?.controls.some((wanted) => wanted === name) ?? false;
  useLayoutEffect(() => {
    const element = control.current;
    if (!lit || !element) return undefined;
    element.dataset.lit = "";
    // Only the controls scroll, and which of their two boxes does depends on the width of the screen.
    for (const pane of [element.closest(".controls-body"), element.closest(".controls")]) {
      const bottom = Math.min(pane?.getBoundingClientRect().bottom ?? 0, window.innerHeight);
      pane?.scrollBy(0, Math.max(0, element.getBoundingClientRect().bottom + 60 - bottom));
    }
    return () => delete element.dataset.lit;
  }, [lit]);
  return control;
}
