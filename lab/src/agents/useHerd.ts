// Keeps a living run of the agents at the day that the state names.
import { useLayoutEffect, useState } from "preact/hooks";

import { Abandoned, Engine } from "../engine/Engine";
import type { AgentFrame, Job, Report } from "../protocol";
import { messageOf } from "../text";
import { DAYS_A_YEAR } from "./jobs";

/** Its own worker, since stopping other work must not lose the animals. */
const engine = new Engine();

export interface Herd {
  frame?: AgentFrame;
  report?: Report;
  /** The day that the frame shows. */
  day: number;
  /** Whether the frame is the one asked for, or as far as the run goes. */
  arrived: boolean;
  error: string;
}

interface Reached extends Omit<Herd, "arrived"> {
  key: string;
}

const NOTHING: Reached = { key: "", day: 0, error: "" };

/** What the worker holds. A request that is cut short leaves that unknown. */
let held = NOTHING;

async function advance(job: Job, key: string, day: number, signal: AbortSignal): Promise<Reached> {
  const before = held;
  held = NOTHING;
  const fresh = before.key !== key || before.day > day;
  const frame = await (fresh
    ? engine.ask("startAgents", job, { signal })
    : engine.ask("stepAgents", Math.min(day - before.day, 5 * DAYS_A_YEAR), { signal }));
  const reached = {
    key,
    frame,
    report: frame.report ?? before.report,
    day: Math.round(frame.time * DAYS_A_YEAR),
    error: "",
  };
  if (!signal.aborted) held = reached;
  return reached;
}

export function useHerd(job: Job, day: number): Herd {
  const key = JSON.stringify(job);
  const [shown, show] = useState(held);
  const isThere = (reached: Reached) =>
    reached.key === key && (reached.day === day || (reached.day < day && reached.frame?.done === true));

  useLayoutEffect(() => {
    const controller = new AbortController();
    const began = performance.now();
    const travel = async () => {
      while (!isThere(held)) {
        const reached = await advance(job, key, day, controller.signal);
        if (controller.signal.aborted) return;
        // On the way to a late day, the old picture stays for a moment, so that a slider does not make it blink.
        if (performance.now() - began > 300) show(reached);
      }
      show(held);
    };

    travel().catch((error: unknown) => {
      if (!(error instanceof Abandoned) && !controller.signal.aborted)
        show({ ...NOTHING, key, error: messageOf(error) });
    });
    return () => controller.abort();
  }, [key, day]);

  const failed = shown.key === key && shown.error !== "";
  return { ...shown, error: failed ? shown.error : "", arrived: failed || isThere(shown) };
}
