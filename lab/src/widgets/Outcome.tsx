import { type ComponentChildren, type JSX, createContext } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";

import type { Answer } from "../engine/useAnswer";

/** Within an answer that is out of date, whose own failure is the one to read. */
const Outdated = createContext(false);

export function Failure(props: { message: string }): JSX.Element | null {
  if (useContext(Outdated)) return null;
  return (
    <div class="failure" role="alert">
      <pre tabIndex={0}>{props.message}</pre>
      {/ --[a-z]/.test(props.message) && (
        <p class="aside">
          The controls set these options. For a model or a table, any other can be typed under “More options”.
        </p>
      )}
    </div>
  );
}

/** Whether work has gone on long enough to deserve a sign. Quick work gets none, which also spares a repaint. */
export function useSlow(busy: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useLayoutEffect(() => {
    setSlow(false);
    const timer = busy ? setTimeout(() => setSlow(true), 500) : undefined;
    return () => clearTimeout(timer);
  }, [busy]);
  return busy && slow;
}

/** What belongs to an earlier state is pale and out of reach, or only pale while its successor is on the way. */
export function Faded(props: { when: boolean; waiting?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div
      class={props.when ? "answer outdated" : props.waiting ? "answer waiting" : "answer"}
      inert={props.when}
    >
      <Outdated.Provider value={props.when}>{props.children}</Outdated.Provider>
    </div>
  );
}

export function Working(props: { progress?: number; onCancel: () => void }): JSX.Element {
  return (
    <div class="working">
      <div role="status">
        Working… <progress aria-label="Progress" {...(props.progress ? { value: props.progress } : {})} />
        <button onClick={props.onCancel}>Cancel</button>
      </div>
    </div>
  );
}

/**
 * An answer, or why there is none. An older answer stays in its place, faded, so that the page does not jump and
 * nobody takes it for the new one. `also` is work that can be cancelled along with it.
 */
export function Outcome<T>(props: {
  answer: Answer<T | undefined>;
  also?: Answer<unknown>[];
  children: (value: T) => ComponentChildren;
}): JSX.Element {
  const { answer } = props;
  const all = [answer, ...(props.also ?? [])];
  const busy = all.filter(({ status }) => status === "busy");
  const cancelled = all.filter(({ status }) => status === "cancelled");
  const outdated = answer.status === "failed" || answer.status === "cancelled";
  const slow = useSlow(busy.length > 0);
  return (
    <div class="outcome" aria-busy={busy.length > 0}>
      {slow && <Working progress={answer.progress} onCancel={() => busy.forEach(({ cancel }) => cancel())} />}
      {answer.status === "failed" && <Failure message={answer.error} />}
      {cancelled.length > 0 && (
        <p class="warning" role="status">
          The run was cancelled. Change an input, or{" "}
          <button onClick={() => cancelled.forEach(({ retry }) => retry())}>Run again</button>
        </p>
      )}
      <Faded when={outdated} waiting={slow && answer.status === "busy"}>
        {answer.value !== undefined && props.children(answer.value)}
      </Faded>
    </div>
  );
}
