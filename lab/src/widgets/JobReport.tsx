import type { ComponentChildren, JSX } from "preact";

import { type ReportAnswer, usePinned, useReport } from "../engine/useAnswer";
import type { Job, Report } from "../protocol";
import { Outcome } from "./Outcome";
import { type Pinned, ReportView } from "./ReportView";
import { Takeaway } from "./Takeaway";

/** Runs a job, and shows its whole report unless `children` shows it otherwise. */
export function JobReport(props: {
  job: Job;
  /** What stands above the report and needs the same answer, such as an editor that marks its errors. */
  above?: (answer: ReportAnswer) => ComponentChildren;
  pins?: Job[];
  /** The figure to lead with. */
  first?: string;
  children?: (report: Report, pinned: Pinned, job: Job) => ComponentChildren;
}): JSX.Element {
  const answer = useReport(props.job);
  const pinned = usePinned(props.pins ?? []);
  return (
    <>
      {props.above?.(answer)}
      <Outcome answer={answer} also={[pinned]}>
        {({ report, fileNames, job }) => (
          <>
            {props.children?.(report, pinned.value, job) ?? (
              <ReportView report={report} pinned={pinned.value} first={props.first} />
            )}
            <Takeaway job={props.job} fileNames={fileNames} />
          </>
        )}
      </Outcome>
    </>
  );
}
