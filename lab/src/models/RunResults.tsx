// A model's run beside its phase plane, and what theory says of it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import { type RunWithPlane, usePinned } from "../engine/useAnswer";
import { clamp } from "../figures/scale";
import type { Figure, ModelDescription } from "../protocol";
import { withChange } from "../state/changes";
import { MOST_ORBITS, type ModelSetup } from "../state/schema";
import { amend } from "../state/store";
import { plainNumber } from "../text";
import { Failure, Outcome } from "../widgets/Outcome";
import { Cautions, FigureCard, Figures, Notes, Tables } from "../widgets/ReportView";
import { Takeaway } from "../widgets/Takeaway";
import { countsAnimals, planeJob, runJob, showsPlane } from "./jobs";
import { withRoomFor } from "./withRoomFor";

/** The variables on the axes of a phase figure, each with its value at a picked point. */
function startsAt(model: ModelDescription, point: number[], whole: boolean): [string, string][] {
  return model.variables.slice(0, 2).map((variable, i) => {
    const value = clamp(point[i] ?? 0, variable.range.low, variable.range.high);
    return [variable.name, whole ? String(Math.round(value)) : plainNumber(value, 4)];
  });
}

export function RunResults(props: {
  model: ModelDescription;
  setup: ModelSetup;
  pins: ModelSetup[];
  run: RunWithPlane;
}): JSX.Element {
  const { model, setup, run } = props;
  const job = runJob(setup, model);
  const usesPlane = showsPlane(setup, model);
  const plane = run.value?.plane;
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
  const series = figureNamed("series");
  const bare = plane && !(plane instanceof Error) ? plane : figureNamed("phase");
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
    <Outcome answer={run} also={[pinned]}>
      {({ report, fileNames }) => (
        <>
          <Cautions report={report} />
          {plane instanceof Error && <Failure message={`The phase plane is not drawn: ${plane.message}`} />}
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
