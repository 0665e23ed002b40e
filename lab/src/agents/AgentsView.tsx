import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

import { usePinned } from "../engine/useAnswer";
import { FigureView } from "../figures/FigureView";
import type { Catalogue, Input } from "../protocol";
import { valueOf } from "../state/changes";
import { type AgentSetup, DEFAULTS, type State } from "../state/schema";
import { amend, go, update } from "../state/store";
import { Bench } from "../widgets/Bench";
import { type Choice, Fold, Select } from "../widgets/Fields";
import { Failure, Working, useSlow } from "../widgets/Outcome";
import { Pins } from "../widgets/Pins";
import { Cautions, FigureCard, Figures, Notes, Tables } from "../widgets/ReportView";
import { InputControl } from "../widgets/Slider";
import { Takeaway } from "../widgets/Takeaway";
import { DAYS_A_YEAR, agentsJob, describeAgents, playedJob } from "./jobs";
import { type Herd, useHerd } from "./useHerd";

const HEADLINE = ["sheep", "wolves", "distance", "wood", "a", "c"];
const SPEEDS: Choice[] = [
  ["7", "A week a second"],
  ["30", "A month a second"],
  ["365", "A year a second"],
  ["3650", "Ten years a second"],
];

/** While playing, moves the day on as fast as the speed asks and the engine can follow. */
function usePlayback(playing: boolean, herd: Herd, daysASecond: number): void {
  const last = useRef(0);
  // Not a plain effect, which would be cleared too late to keep a frame from undoing a jump.
  useLayoutEffect(() => {
    if (!playing || !herd.arrived) return;
    let request = requestAnimationFrame(function tick(now) {
      const seconds = Math.min((now - last.current) / 1000, Math.max(0.1, 1 / daysASecond));
      const days = Math.floor(seconds * daysASecond + 1e-9);
      if (days < 1) request = requestAnimationFrame(tick);
      else {
        last.current = now;
        amend("agents", { day: herd.day + days });
      }
    });
    return () => cancelAnimationFrame(request);
  }, [playing, herd.arrived, herd.day, daysASecond]);
}

function AgentInputs({ inputs, setup }: { inputs: Input[]; setup: AgentSetup }): JSX.Element {
  const control = (input: Input) => (
    <InputControl
      key={input.name}
      input={input}
      changes={setup.changes}
      onChange={(changes) => amend("agents", { changes })}
    />
  );
  return (
    <>
      {HEADLINE.flatMap((wanted) => inputs.filter(({ name }) => name === wanted)).map(control)}
      <Fold title="More inputs">
        {() => inputs.filter(({ name }) => !HEADLINE.includes(name)).map(control)}
      </Fold>
      <button onClick={() => amend("agents", { seed: setup.seed + 1 })}>Throw the dice again</button>
      <p class="hint aside">
        The model follows a teaching sheet of the MAPS collective (2014). Values that are not marked as the
        sheet's are ours.
      </p>
    </>
  );
}

export function AgentsView({ catalogue, state }: { catalogue: Catalogue; state: State }): JSX.Element {
  const { agents: setup } = state;
  const herd = useHerd(agentsJob(setup), setup.day);
  const { frame, report } = herd;
  const pinned = usePinned(state.agentPins.map(playedJob));
  const [wantsToPlay, setPlaying] = useState(false);
  const ended = herd.arrived && frame?.done !== false;
  const playing = wantsToPlay && !ended;
  usePlayback(playing, herd, state.daysASecond);
  useEffect(() => setPlaying(playing), [playing]);

  const slow = useSlow(!herd.arrived && !playing);

  const yearsInput = catalogue.agentInputs.find(({ name }) => name === "years");
  const years = yearsInput ? valueOf(yearsInput, setup.changes) : 0;
  // The axis of time grows by whole stretches, so that the curves are drawn along it rather than squeezed.
  const high = Math.max(1, Math.min(years, 25 * Math.floor(herd.day / DAYS_A_YEAR / 25 + 1)));
  const counts = useMemo(() => {
    const figure = report?.figures.find(({ name }) => name === "counts");
    return (
      figure && {
        ...figure,
        panels: figure.panels.map((panel) => ({ ...panel, x: { ...panel.x, low: 0, high } })),
      }
    );
  }, [report, high]);
  // A run that stops in a year has no row for it, so its command must go on into that year.
  const shown = {
    ...setup,
    day: report?.stop ? DAYS_A_YEAR * Math.ceil(herd.day / DAYS_A_YEAR) : herd.day,
  };

  const controls = (
    <>
      <Pins
        current={shown}
        pins={state.agentPins}
        describe={describeAgents}
        onChange={(agentPins) => update({ agentPins })}
        onReset={() => go({ agents: DEFAULTS.agents })}
      />
      <AgentInputs inputs={catalogue.agentInputs} setup={setup} />
    </>
  );
  const play = () => {
    if (ended) amend("agents", { day: 0 });
    setPlaying(!playing);
  };

  return (
    <Bench controls={controls}>
      <div class="card player">
        <button class="main" onClick={play}>
          {playing ? "Pause" : "Play"}
        </button>
        <button onClick={() => amend("agents", { day: 0 })}>To the start</button>
        <button onClick={() => amend("agents", { day: years * DAYS_A_YEAR })}>To the end</button>
        <Select
          label="Speed"
          value={String(state.daysASecond)}
          choices={SPEEDS}
          onChange={(speed) => update({ daysASecond: Number(speed) })}
        />
        <p class="clock">
          Year {Math.floor(herd.day / DAYS_A_YEAR)}, day {herd.day % DAYS_A_YEAR}
        </p>
      </div>
      <div class="outcome" aria-busy={!herd.arrived || pinned.status === "busy"}>
        {slow && <Working onCancel={() => amend("agents", { day: herd.day })} />}
        {herd.error && <Failure message={herd.error} />}
        {frame && report && counts && (
          <div class="answer">
            <Cautions report={report} />
            <p class="opening">
              Each animal walks at random, and a wolf takes a sheep that it meets. Nothing tells them to
              follow Lotka and Volterra, whose curves are drawn beside theirs.
            </p>
            <div class="pair">
              <div class="card">
                <FigureView figure={frame.map} square />
              </div>
              <FigureCard figure={counts} pinned={pinned.value} />
            </div>
            <Tables tables={report.results} />
            <Notes report={report} />
            <div class="pair">
              <Figures
                figures={report.figures.filter(({ name }) => !["counts", "map"].includes(name))}
                pinned={pinned.value}
              />
            </div>
            <Takeaway job={playedJob(shown)} fileNames={["series.csv"]} />
          </div>
        )}
      </div>
    </Bench>
  );
}
