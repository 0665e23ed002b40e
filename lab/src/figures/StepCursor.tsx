import type { JSX, TargetedMouseEvent } from "preact";
import { useEffect } from "preact/hooks";
import type { PanelLayout } from "./layout";
import { type Timeline, timeAxis } from "./timeline";

/** Lies over a frame, marks the timeline's step, and moves it. The keyboard has the picture's scrubber. */
export function StepCursor(props: { panel: PanelLayout; timeline: Timeline }): JSX.Element | null {
  const { panel, timeline } = props;
  const leave = (): void => void (timeline.pointed.value = undefined);
  useEffect(() => leave, [timeline]);
  const axis = timeAxis(panel.panel.x, timeline.length.value);
  if (!axis) return null;

  const stepUnder = (event: TargetedMouseEvent<HTMLElement>): number =>
    axis.stepAt(panel.x.valueAt(event.clientX - event.currentTarget.getBoundingClientRect().left));
  const step = timeline.step.value;
  const left = panel.x.at(axis.valueOf(step));
  return (
    <div
      class="figure-steps"
      aria-hidden="true"
      style={{ left: panel.left, top: panel.top, width: panel.width, height: panel.height }}
      onPointerMove={(event) => {
        if (event.pointerType !== "touch") timeline.pointed.value = stepUnder(event);
      }}
      onPointerLeave={leave}
      onClick={(event) => timeline.choose(stepUnder(event))}
    >
      {step > 0 && left > -1 && left < panel.width + 1 && <div class="figure-cursor" style={{ left }} />}
    </div>
  );
}
