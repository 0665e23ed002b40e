// The picture behind the encounter integral: discs that move at random, and meet when they touch.
import { sum } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import type { DiscSettings, Discs } from "../protocol";
import { DEFAULTS, type DiscSetup, MOST_DISC_SPEED, MOST_DISCS } from "../state/schema";
import { amend, go } from "../state/store";
import { Bench } from "../widgets/Bench";
import { Outcome } from "../widgets/Outcome";
import { FigureCard } from "../widgets/ReportView";
import { Slider } from "../widgets/Slider";
import { setting } from "../widgets/track";
import { DiscField } from "./DiscField";

const HUNTERS = 20;
const STEPS = 60;
const STEPS_A_SECOND = 1.5;

const SLIDERS = [
  ["prey", "prey", "Number of prey", 1, MOST_DISCS],
  ["hunterSpeed", "the hunters' speed", "Speed of the hunters", 1, MOST_DISC_SPEED],
  ["preySpeed", "the prey's speed", "Speed of the prey", 0, MOST_DISC_SPEED],
] as const;

function settingsOf({ prey, hunterSpeed, preySpeed, seed }: DiscSetup): DiscSettings {
  return {
    hunters: { count: HUNTERS, diameter: 4, speed: hunterSpeed },
    prey: { count: prey, diameter: 2, speed: preySpeed },
    side: 100,
    steps: STEPS,
    seed,
  };
}

type Bar = [label: string, value: number];

/** The first bar is what was counted. */
function Bars(props: { title: string; bars: Bar[]; most: number; unit?: string }): JSX.Element {
  return (
    <table class="tally">
      <caption>{props.title}</caption>
      <tbody>
        {props.bars.map(([label, value]) => (
          <tr>
            <td>{label}</td>
            <td class="bar" aria-hidden="true">
              <div style={{ width: `${(100 * (value || 0)) / props.most}%` }} />
            </td>
            <td class="number">
              {Number.isNaN(value) ? "–" : `${Math.round(value).toLocaleString("en-US")}${props.unit ?? ""}`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Over the first `done` steps. */
function Tally({ discs, done }: { discs: Discs; done: number }): JSX.Element {
  const past = discs.steps.slice(0, done);
  const meetingsIn = (steps: Discs["steps"]) => sum(steps, ({ meetings }) => meetings.length);
  return (
    <div>
      <Bars
        title="Meetings so far"
        most={Math.max(meetingsIn(discs.steps), discs.expected * HUNTERS * STEPS)}
        bars={[
          ["Meetings counted", meetingsIn(past)],
          ["By the integral (TETA)", discs.expected * HUNTERS * done],
        ]}
      />
      <Bars
        title="Hunters fed in a step"
        most={100}
        unit="%"
        bars={[
          ["Hunters counted", (100 * sum(past, ({ fed }) => fed)) / (HUNTERS * done)],
          ["Chance: 1 − exp(−f)", 100 * discs.fedByChance],
          ["Tercafs: min(1, f)", 100 * discs.fedByTercafs],
        ]}
      />
      <p class="hint">
        By the integral, a hunter meets f = {discs.expected.toPrecision(3)} prey in a step. Green discs are
        prey, and orange ones hunters. A ring marks a meeting, and fills the hunter for the rest of that step.
        Nobody is removed, and the edges wrap around.
      </p>
    </div>
  );
}

function Animation({ discs, settings }: { discs: Discs; settings: DiscSettings }): JSX.Element {
  // Someone who asks for less motion gets the final counts, and can still press Play.
  const [still] = useState(() => matchMedia("(prefers-reduced-motion: reduce)").matches);
  const [time, setTime] = useState(0);
  const [wantsToPlay, setPlaying] = useState(false);
  const playing = wantsToPlay && time < STEPS;
  useLayoutEffect(() => {
    setTime(still ? STEPS : 0);
    setPlaying(!still);
  }, [discs, still]);

  useLayoutEffect(() => {
    if (!playing) return undefined;
    let last = performance.now();
    let request = requestAnimationFrame(function tick(now) {
      // A hidden page gets no frames, and must not leap when it is back.
      const seconds = Math.min(Math.max(0, now - last) / 1000, 0.1);
      last = now;
      setTime((before) => Math.min(STEPS, before + seconds * STEPS_A_SECOND));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [playing]);

  const play = () => {
    if (time === STEPS) setTime(0);
    setPlaying(!playing);
  };
  const done = Math.floor(time);
  const tally = useMemo(() => <Tally discs={discs} done={done} />, [discs, done]);
  return (
    <section class="card">
      <div class="player">
        <button class="main" onClick={play}>
          {playing ? "Pause" : "Play"}
        </button>
        <button onClick={() => setTime(STEPS)}>To the end</button>
        <p class="clock">
          Step {done} of {STEPS}
        </p>
      </div>
      <div class="discs">
        <DiscField settings={settings} steps={discs.steps} time={time} />
        {tally}
      </div>
    </section>
  );
}

export function DiscsView({ setup }: { setup: DiscSetup }): JSX.Element {
  const settings = useMemo(() => settingsOf(setup), [setup]);
  const answer = useAnswer("discs", settings);
  const controls = (
    <>
      {SLIDERS.map(([field, name, label, low, high]) => (
        <Slider
          key={field}
          label={label}
          input={setting(name, DEFAULTS.discs[field], { low, high, whole: field === "prey" })}
          ends={[low, high]}
          value={setup[field]}
          onChange={(value = DEFAULTS.discs[field]) => amend("discs", { [field]: value })}
        />
      ))}
      <div class="buttons">
        <button onClick={() => amend("discs", { seed: setup.seed + 1 })}>Throw the dice again</button>
        <button onClick={() => go({ discs: DEFAULTS.discs })}>Reset</button>
      </div>
      <p class="hint">
        The square is {settings.side} wide, and a speed is the length of one step. After each step, every disc
        takes a new heading at random.
      </p>
    </>
  );
  return (
    <Bench controls={controls}>
      <Outcome answer={answer}>
        {(discs) => (
          <>
            <Animation discs={discs} settings={settings} />
            <FigureCard figure={discs.figure} />
          </>
        )}
      </Outcome>
    </Bench>
  );
}
