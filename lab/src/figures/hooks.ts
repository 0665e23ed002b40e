import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";

const NEAR = "120px";
/** Milliseconds without a change, after which a slider has probably come to rest. */
const REST = 250;

/** It is 0 until the element is first shown. The first measure comes before the first paint. */
export function useWidth(ref: RefObject<HTMLElement>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => {
      // Rounded up, it would make the browser shrink the drawing.
      const whole = Math.floor(element.getBoundingClientRect().width);
      if (whole > 0) setWidth(whole);
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return width;
}

/** The same array for as long as its members are the same. */
export function useSteady<T>(items: T[]): T[] {
  const kept = useRef(items);
  if (items.length !== kept.current.length || items.some((item, i) => item !== kept.current[i]))
    kept.current = items;
  return kept.current;
}

/** Returns what cancels it. */
function whenIdle(work: () => void): () => void {
  let idle: number | undefined;
  const timer = setTimeout(() => {
    if ("requestIdleCallback" in window) idle = requestIdleCallback(work, { timeout: REST });
    else work();
  }, REST);
  return () => {
    clearTimeout(timer);
    if (idle !== undefined) cancelIdleCallback(idle);
  };
}

/** The latest value while the element is near the viewport. Elsewhere it lags until a rest or a printing. */
export function useLatestInView<T>(ref: RefObject<HTMLElement>, latest: T): T {
  const state = useRef({ near: true, shown: latest, latest }).current;
  state.latest = latest;
  if (state.near) state.shown = latest;

  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const catchUp = useRef(() => {
    if (state.shown === state.latest) return;
    state.shown = state.latest;
    redraw(undefined);
  }).current;

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        state.near = entries.at(-1)?.isIntersecting ?? true;
        if (state.near) catchUp();
      },
      { rootMargin: NEAR },
    );
    if (ref.current) observer.observe(ref.current);
    addEventListener("beforeprint", catchUp);
    return () => {
      observer.disconnect();
      removeEventListener("beforeprint", catchUp);
    };
  }, [ref, state, catchUp]);

  useEffect(() => (state.shown === latest ? undefined : whenIdle(catchUp)), [latest, state, catchUp]);
  return state.shown;
}
