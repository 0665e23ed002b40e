// Lets a view ask the engine for what its state implies, and forget about queues and late answers.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

import type { Calls, DeckDescription, Figure, Job } from "../protocol";
import { messageOf } from "../text";
import { Abandoned, type Argument, type AskOptions, Engine, type Result } from "./Engine";

export interface Answer<T> {
  /** The last answer that came. Unless `status` is "ready", it is for an earlier question. */
  value?: T;
  status: "ready" | "busy" | "failed" | "cancelled";
  error: string;
  progress?: number;
  cancel: () => void;
  retry: () => void;
}

export type ReportAnswer = Answer<Result<"report"> | undefined>;

/** A phase plane is worked out, and new cards are read, during a run. A slow pinned run holds up neither. */
const engines = { beside: new Engine(), pins: new Engine(), others: new Engine() };

const MOST_REMEMBERED = 24;
const remembered = new Map<string, unknown>();
const bytesNumbers = new WeakMap<Uint8Array, number>();
let bytesSeen = 0;

function keyOf(question: unknown): string {
  return JSON.stringify(question, (_, value: unknown) => {
    if (!(value instanceof Uint8Array)) return value;
    if (!bytesNumbers.has(value)) bytesNumbers.set(value, ++bytesSeen);
    return bytesNumbers.get(value);
  });
}

/** Runs are repeatable, so a recent answer serves again. */
export async function recall<K extends keyof Calls>(
  call: K,
  argument: Argument<K>,
  options?: AskOptions,
  engine = call === "plane" ? engines.beside : engines.others,
): Promise<Result<K>> {
  const key = keyOf([call, argument]);
  const answer = (remembered.get(key) ??
    (await engine.ask(call, argument, { ...options, key }))) as Result<K>;
  remembered.delete(key);
  // Files are large, and the steps of one play would push out every run.
  if (call !== "files" && call !== "world") remembered.set(key, answer);
  for (const oldest of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(oldest);
  return answer;
}

interface Settled<T> {
  key?: string;
  value?: T;
  error?: string;
  cancelled?: boolean;
}

/** Does `work` again whenever `question` differs in content. */
function useWork<T>(question: unknown, work: (options: AskOptions) => Promise<T>): Answer<T> {
  const [attempt, setAttempt] = useState(0);
  const key = useMemo(() => keyOf([question, attempt]), [question, attempt]);
  const [settled, setSettled] = useState<Settled<T>>({});
  const [progress, setProgress] = useState<{ key: string; done: number }>();
  const controller = useRef<AbortController>();
  const turns = useRef({ asked: 0, shown: 0 });

  useLayoutEffect(() => {
    const own = (controller.current = new AbortController());
    const turn = ++turns.current.asked;
    // An answer to an earlier question is still shown, which keeps a drag smooth, but never over a later one.
    const settle = (outcome: Settled<T>) => {
      if (turn < turns.current.shown) return;
      turns.current.shown = turn;
      setSettled(({ value }) => ({ key, value, ...outcome }));
    };
    work({ signal: own.signal, onProgress: (done) => setProgress({ key, done }) }).then(
      (value) => settle({ value }),
      (error: unknown) => {
        if (!(error instanceof Abandoned)) settle({ error: messageOf(error) });
      },
    );
    return () => own.abort();
  }, [key]);

  const outcome = settled.cancelled ? "cancelled" : settled.error === undefined ? "ready" : "failed";
  return {
    value: settled.value,
    status: settled.key === key ? outcome : "busy",
    error: settled.error ?? "",
    progress: progress?.key === key ? progress.done : undefined,
    cancel: () => {
      controller.current?.abort();
      turns.current.shown = turns.current.asked;
      setSettled(({ value }) => ({ key, value, cancelled: true }));
    },
    retry: () => setAttempt(attempt + 1),
  };
}

/** With no argument, nothing is asked and there is no value. */
export function useAnswer<K extends keyof Calls>(
  call: K,
  argument: Argument<K> | undefined,
): Answer<Result<K> | undefined> {
  return useWork([call, argument], async (options) =>
    argument === undefined ? undefined : recall(call, argument, options),
  );
}

/** A report with the job that gave it, which is an earlier one while the answer is busy. */
export function useReport(job: Job): Answer<Result<"report"> & { job: Job }> {
  return useWork(job, async (options) => ({ ...(await recall("report", job, options)), job }));
}

/** The deck of each job. One that is absent or cannot be read has no description. */
export function useDescriptions(jobs: (Job | undefined)[]): Answer<(DeckDescription | undefined)[]> {
  return useWork(jobs, async (options) => {
    const outcomes = await Promise.allSettled(
      jobs.map(async (job) => job && recall("deck", job, options, engines.beside)),
    );
    if (options.signal?.aborted) throw new Abandoned();
    return outcomes.map((outcome) => (outcome.status === "fulfilled" ? outcome.value : undefined));
  });
}

/** An Error says why there is no plane. */
export type RunWithPlane = Answer<(Result<"report"> & { plane?: Figure | Error }) | undefined>;

/** A run and its phase plane, which come together so that they never disagree. */
export function useRunWithPlane(run: Job | undefined, plane: Job | undefined): RunWithPlane {
  return useWork([run, plane], async (options) => {
    if (!run) return undefined;
    const drawn = plane && recall("plane", plane, options).catch((error: unknown) => error as Error);
    const answer = { ...(await recall("report", run, options)), plane: await drawn };
    if (answer.plane instanceof Abandoned) throw answer.plane;
    return answer;
  });
}

/** The figures of pinned runs, and of their `planes`. A run that fails draws nothing. */
export function usePinned(runs: Job[], planes: Job[] = []): Answer<Figure[]> {
  return useWork([runs, planes], async (options) => {
    const outcomes = await Promise.allSettled([
      ...runs.map(async (job) => (await recall("report", job, options, engines.pins)).report.figures),
      ...planes.map(async (job) => [await recall("plane", job, options, engines.pins)]),
    ]);
    if (options.signal?.aborted) throw new Abandoned();
    return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []));
  });
}
