// The picture of the world, at its real width, with controls that move it through the run.
import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import { FigureImage, SaveButtons } from "../figures/FigureView";
import { useWidth } from "../figures/hooks";
import { layOut } from "../figures/layout";
import { clamp } from "../figures/scale";
import type { RunLength, Timeline } from "../figures/timeline";
import type { Job } from "../protocol";
import { Failure, useSlow } from "../widgets/Outcome";

/** What the engine can draw, in pixels. */
const WIDTHS = [280, 1400] as const;
/** One cycle goes slowly enough to be read, and many go faster. In milliseconds. */
const WHOLE_PLAY = 18_000;
const PAUSES = [50, 600] as const;

function stepInWords(step: number, { steps, stepsACycle }: RunLength): string {
  if (step === 0) return "The whole run";
  const within = `Step ${((step - 1) % stepsACycle) + 1}`;
  return steps > stepsACycle ? `${within} of cycle ${Math.ceil(step / stepsACycle)}` : within;
}

/** While playing, moves on by a step whenever the last has been seen. */
function usePlayback(timeline: Timeline, arrived: boolean): void {
  const [playing, step, { steps }] = [timeline.playing.value, timeline.step.value, timeline.length.value];
  useLayoutEffect(() => {
    if (!playing || !arrived) return undefined;
    const next = () => (step < steps ? (timeline.chosen.value = step + 1) : timeline.choose(steps));
    const timer = setTimeout(next, clamp(WHOLE_PLAY / steps, ...PAUSES));
    return () => clearTimeout(timer);
  }, [timeline, playing, arrived, step, steps]);
  useEffect(() => () => void (timeline.playing.value = false), [timeline]);
}

function Transport({ timeline }: { timeline: Timeline }): JSX.Element {
  const [playing, step, length] = [timeline.playing.value, timeline.step.value, timeline.length.value];
  const play = () => {
    timeline.choose(playing || (step > 0 && step < length.steps) ? step : 1);
    timeline.playing.value = !playing;
  };
  return (
    <div class="transport">
      <button class="main" onClick={play}>
        {playing ? "Pause" : "Play"}
      </button>
      <input
        type="range"
        aria-label="Step of the run"
        aria-valuetext={stepInWords(step, length)}
        min={0}
        max={length.steps}
        value={step}
        onInput={(event) => timeline.choose(event.currentTarget.valueAsNumber)}
      />
      <button aria-pressed={step === 0} onClick={() => timeline.choose(0)}>
        Whole run
      </button>
    </div>
  );
}

/** It keeps the greatest height that it has needed at this width, so that playing moves nothing below it. */
function Caption(props: { text: string; width: number }): JSX.Element {
  const caption = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void caption.current?.style.removeProperty("min-height"), [props.width]);
  useLayoutEffect(() => {
    const element = caption.current;
    if (element) element.style.minHeight = `${element.getBoundingClientRect().height}px`;
  }, [props.text, props.width]);
  return (
    <p class="world-caption" ref={caption}>
      {props.text}
    </p>
  );
}

export function WorldPlayer({ job, timeline }: { job: Job; timeline: Timeline }): JSX.Element {
  const titleId = useId();
  const ruler = useRef<HTMLDivElement>(null);
  const room = useWidth(ruler);
  const key = useMemo(() => JSON.stringify(job), [job]);

  // One step is asked for at a time, since giving up a slow answer would lose the run that the worker keeps.
  const step = timeline.step.value;
  const [asked, setAsked] = useState(step);
  const view = useMemo(
    () => (room > 0 ? { ...job, key, step: asked, width: clamp(room, ...WIDTHS) } : undefined),
    [job, key, asked, room],
  );
  const { value: world, status, error } = useAnswer("world", view);
  useLayoutEffect(() => {
    if (status !== "busy") setAsked(step);
  }, [status, step]);
  const arrived = status !== "busy" && asked === step;
  usePlayback(timeline, arrived);

  useLayoutEffect(() => {
    if (world) timeline.length.value = { steps: world.steps, stepsACycle: world.stepsACycle };
  }, [timeline, world?.steps, world?.stepsACycle]);

  const drawn = useMemo(() => {
    if (!world) return undefined;
    const subject = { figure: world.figure, pinned: [], square: false };
    // On the page, the footnote shares a line with the buttons.
    const bare = { ...subject, figure: { ...world.figure, footnote: "" } };
    return { subject, layout: layOut(bare, world.figure.width) };
  }, [world]);

  const isOneOfMany = job.options.some(({ name, value }) => name === "runs" && value !== "1");
  const slow = useSlow(status === "busy");
  const awaited = !world && status !== "failed" && !slow;
  return (
    <figure
      class={awaited ? "figure world awaited" : "figure world"}
      data-figure="world"
      aria-labelledby={titleId}
      aria-busy={!arrived}
    >
      <div class="world-head">
        <h3 id={titleId} title={world?.figure.title}>
          {world?.figure.title ?? "The world"}
        </h3>
        <Transport timeline={timeline} />
      </div>
      <Caption text={`${isOneOfMany ? "Run 1. " : ""}${world?.figure.caption ?? ""}`} width={room} />
      {status === "failed" && <Failure message={error} />}
      <div class={slow ? "world-picture answer waiting" : "world-picture"}>
        <div ref={ruler} />
        {drawn && status !== "failed" && (
          <div class="figure-plot" style={{ maxWidth: WIDTHS[1] }}>
            <FigureImage figure={drawn.subject.figure} layout={drawn.layout} />
          </div>
        )}
      </div>
      {drawn && (
        <figcaption>
          <p>{drawn.subject.figure.footnote}</p>
          <SaveButtons subject={drawn.subject} />
        </figcaption>
      )}
    </figure>
  );
}
