// The report of a run: the picture of the world, tied to the curves under it, and then the rest.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import { FigureView } from "../figures/FigureView";
import { Timeline, TimelineContext } from "../figures/timeline";
import type { Job, Report } from "../protocol";
import { Cautions, Figures, InputTables, Notes, type Pinned, Tables, useLikes } from "../widgets/ReportView";
import { WorldPlayer } from "./WorldPlayer";

interface Props {
  report: Report;
  /** The one that gave this report. */
  job: Job;
  pinned: Pinned;
  /** A figure that stands above the picture, if the report has it. */
  first?: string;
  /** Whether the first table does. */
  tableFirst: boolean;
  /** Absent once the run has plants. */
  onPlants?: () => void;
}

export function RunReport({ report, job, pinned, first, tableFirst, onPlants }: Props): JSX.Element {
  // Another deck opens on its whole run.
  const timeline = useMemo(() => new Timeline(), [job.operands[0]]);
  const { above, curves, leading, rest } = useMemo(() => {
    const charts = report.figures.filter(({ name, diagram }) => !diagram && name !== first);
    const [curves, ...others] = charts;
    const leads = report.figures.slice(0, report.leadingFigures);
    return {
      above: report.figures.filter(({ name }) => name === first),
      curves,
      leading: others.filter((figure) => leads.includes(figure)),
      rest: others.filter((figure) => !leads.includes(figure)),
    };
  }, [report, first]);
  const likes = useLikes(pinned, curves?.name);
  const hasWorld = report.figures.some(({ name }) => name === "world");
  const wantsPlants = report.notes.some((note) => note.includes("PLANTS=YES"));

  return (
    <TimelineContext.Provider value={hasWorld ? timeline : undefined}>
      <Cautions report={report} />
      {tableFirst && <Tables tables={report.results.slice(0, 1)} />}
      <Figures figures={above} pinned={pinned} />
      {(hasWorld || curves) && (
        <div class="card world-card">
          {hasWorld && <WorldPlayer job={job} timeline={timeline} />}
          {curves && <FigureView figure={curves} pinned={likes} compact={curves.name === "totals"} />}
        </div>
      )}
      {report.opening && <p class="opening">{report.opening}</p>}
      {wantsPlants && onPlants && (
        <div class="buttons">
          <button class="main" onClick={onPlants}>
            Switch plants on (PLANTS=YES)
          </button>
        </div>
      )}
      <Figures figures={leading} pinned={pinned} />
      <Tables tables={report.results.slice(Number(tableFirst))} />
      <Notes report={report} />
      <Figures figures={rest} pinned={pinned} />
      <InputTables report={report} />
    </TimelineContext.Provider>
  );
}
