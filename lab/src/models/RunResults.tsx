// A model's run beside its phase plane, and what theory says of it.
import { max } from "d3-array";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import { useAnswer, usePinned } from "../engine/useAnswer";
import { pinnedLines } from "../figures/pinned";
import type { Axis, Figure, Input, ModelDescription } from "../protocol";
import { withChange } from "../state/changes";
import { MOST_ORBITS, type ModelSetup } from "../state/schema";
import { amend } from "../state/store";
import { plainNumber } from "../text";
import { Failure, Outcome } from "../widgets/Outcome";
import { Cautions, FigureCard, Figures, Notes, Tables } from "../widgets/ReportView";
import { Takeaway } from "../widgets/Takeaway";
import { countsAnimals, isRandom, methodOf, planeJob, runJob } from "./jobs";

/** The variables on the axes of a phase figure, each with its value at a picked point. */
function startsAt(model: ModelDescription, point: number[], whole: boolean): [string, string][] {
  const within = ({ range }: Input, value: number) => Math.min(Math.max(value, range.low), range.high);
  return model.variables.slice(0, 2).map((variable, i) => {
    const value = within(variable, point[i] ?? 0);
    return [variable.name, whole ? String(Math.round(value)) : plainNumber(value, 4)];
  });
}

/** A plane has set ends, which would cut off a pinned orbit. A runaway one gets only so much room. */
function withRoomFor(pinned: Figure[], plane: Figure): Figure {
  const likes = pinned.filter(({ name }) => name === plane.name);
  const panels = plane.panels.map((panel) => {
    const lines = pinnedLines(panel, plane, likes);
    const widened = (along: "x" | "y"): Axis => {
      const { low, high } = panel[along];
      const reach = max(lines, (line) => max(line[along]));
      if (low === undefined || high === undefined || reach === undefined || reach <= high)
        return panel[along];
      return { ...panel[along], high: low + Math.min(1.03 * (reach - low), 3 * (high - low)) };
    };
    return { ...panel, x: widened("x"), y: widened("y") };
  });
  return { ...plane, panels };
}

export function RunResults(props: {
  model: ModelDescription;
  setup: ModelSetup;
  pins: ModelSetup[];
}): JSX.Element {
  const { model, setup } = props;
  const job = runJob(setup, model);
  // The plane follows the equations exactly, so a run by chance or by rough steps shows its own portrait instead.
  const usesPlane = model.hasPlane && !isRandom(setup, model) && methodOf(setup, model) === "";
  const run = useAnswer("report", job);
  const plane = useAnswer("plane", usesPlane ? planeJob(setup) : undefined);
  // With one variable the plane is a curve of its rate, which has no orbits.
  const addsOrbits = usesPlane && model.variables.length > 1;
  const pinned = usePinned(
    props.pins.map((pin) => runJob(pin, model)),
    usesPlane && !addsOrbits ? props.pins.map(planeJob) : [],
  );

  const pick = (x: number, y: number) => {
    const starts = startsAt(model, [x, y], countsAnimals(setup, model));
    const orbit = starts.map((start) => start.join("=")).join(",");
    if (addsOrbits) amend("model", { orbits: [...setup.orbits, orbit].slice(-MOST_ORBITS) });
    else amend("model", { changes: starts.reduce((all, start) => withChange(all, ...start), setup.changes) });
  };
  const pickLabel = addsOrbits ? "start an orbit" : "start the run";

  const figureNamed = (wanted: string) => run.value?.report.figures.find(({ name }) => name === wanted);
  const hasPlane = usesPlane && plane.status !== "failed" && plane.status !== "cancelled";
  const series = figureNamed("series");
  const bare = hasPlane ? plane.value : figureNamed("phase");
  const phase = useMemo(
    () =>
      bare && {
        ...withRoomFor(pinned.value ?? [], bare),
        caption: `Click to ${pickLabel} there. ${bare.caption}`,
      },
    [bare, pickLabel, pinned.value],
  );
  const extinction = phase ? undefined : figureNamed("extinction");

  // The drift of a run that follows the equations is only rounding.
  const isFurther = ({ name }: Figure) =>
    !["series", "phase", extinction?.name, usesPlane ? "drift" : ""].includes(name);

  return (
    <Outcome answer={run} also={[plane, pinned]}>
      {({ report, fileNames }) => (
        <>
          <Cautions report={report} />
          {plane.status === "failed" && run.status === "ready" && (
            <Failure message={`The phase plane is not drawn: ${plane.error}`} />
          )}
          <div class="pair">
            {series && <FigureCard figure={series} pinned={pinned.value} />}
            {extinction && <FigureCard figure={extinction} pinned={pinned.value} />}
            {phase && (
              <FigureCard figure={phase} pinned={pinned.value} onPick={pick} pickLabel={pickLabel}>
                {addsOrbits && setup.orbits.length > 0 && (
                  <button onClick={() => amend("model", { orbits: [] })}>Clear my orbits</button>
                )}
              </FigureCard>
            )}
          </div>
          <Tables tables={report.results} />
          <Notes report={report} />
          <Figures figures={report.figures.filter(isFurther)} pinned={pinned.value} />
          <Takeaway job={job} fileNames={fileNames} others={usesPlane ? [planeJob(setup)] : []} />
        </>
      )}
    </Outcome>
  );
}
