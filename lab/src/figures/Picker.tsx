import type { JSX, TargetedMouseEvent } from "preact";
import { useState } from "preact/hooks";
import type { PanelLayout } from "./layout";
import { placeReading } from "./reading";
import { Note } from "./Readout";
import { clamp } from "./scale";

interface Props {
  panel: PanelLayout;
  /** The figure's. */
  width: number;
  label: string;
  onPick: (x: number, y: number) => void;
}

const STEP = 0.02;
const BIG_STEP = 0.1;
const MOVES: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lies over a frame, and turns a click or the keyboard's crosshair into coordinates. */
export function Picker({ panel, width, label, onPick }: Props): JSX.Element {
  // In fractions of the frame, so that it stays put when the axes change.
  const [cross, setCross] = useState({ across: 0.5, down: 0.5 });
  const [byKeyboard, setByKeyboard] = useState(false);
  const reading = placeReading(panel, cross.across * panel.width, cross.down * panel.height);

  const pick = (across: number, down: number): void =>
    onPick(panel.x.valueAt(across * panel.width), panel.y.valueAt(down * panel.height));

  const onClick = (event: TargetedMouseEvent<HTMLElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const across = clamp((event.clientX - box.left) / box.width, 0, 1);
    const down = clamp((event.clientY - box.top) / box.height, 0, 1);
    setCross({ across, down });
    setByKeyboard(false);
    pick(across, down);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    const picks = event.key === "Enter" || event.key === " ";
    if (event.altKey || event.ctrlKey || event.metaKey || !(move || picks)) return;
    event.preventDefault();
    setByKeyboard(true);
    const step = event.shiftKey ? BIG_STEP : STEP;
    if (move)
      setCross(({ across, down }) => ({
        across: clamp(across + step * move[0], 0, 1),
        down: clamp(down + step * move[1], 0, 1),
      }));
    else if (!event.repeat) pick(cross.across, cross.down);
  };

  return (
    <>
      <div
        class="figure-picker"
        role="application"
        aria-label={`${label.replace(/\.$/, "")}. Arrow keys move the crosshair, with Shift for big steps. Enter or Space picks the point.`}
        tabIndex={0}
        style={{ left: panel.left, top: panel.top, width: panel.width, height: panel.height }}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onFocus={(event) => setByKeyboard(event.currentTarget.matches(":focus-visible"))}
        onBlur={() => setByKeyboard(false)}
      >
        {byKeyboard && (
          <>
            <div class="figure-hair" style={{ left: reading.x, height: "100%" }} />
            <div class="figure-hair" style={{ top: reading.y, width: "100%" }} />
          </>
        )}
        <span class="figure-spoken" aria-live="polite">
          {byKeyboard && reading.values.join(", ")}
        </span>
      </div>
      {byKeyboard && <Note reading={reading} panel={panel} width={width} />}
    </>
  );
}
