// A command's Report, in the order of its report.html.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";

import { FigureView } from "../figures/FigureView";
import type { Figure, Report, TextTable } from "../protocol";
import { sentence } from "../text";
import { Fold } from "./Fields";

function Grid({ table }: { table: TextTable }): JSX.Element {
  const kind = (cell: string, column: number) =>
    cell.length > 40 ? "prose" : table.numeric[column] ? "number" : undefined;
  return (
    <div class="wide" tabIndex={0} role="group" aria-label={table.heading || "Table"}>
      <table>
        {table.header.length > 0 && (
          <thead>
            <tr>{table.header.map((cell, i) => (cell ? <th class={kind(cell, i)}>{cell}</th> : <td />))}</tr>
          </thead>
        )}
        <tbody>
          {table.rows.map((row) => (
            <tr>
              {row.map((cell, i) => (
                <td class={kind(cell, i)}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Tables(props: { tables: TextTable[] }): JSX.Element {
  return (
    <div class="tables">
      {props.tables
        .filter((table) => table.rows.length > 0)
        .map((table) => (
          <section class="card">
            {table.heading && <h3>{table.heading}</h3>}
            <Grid table={table} />
          </section>
        ))}
    </div>
  );
}

/** Why a run stopped, and its warnings. */
export function Cautions({ report }: { report: Report }): JSX.Element {
  return (
    <div role="status">
      {report.stop && (
        <p class="warning">
          <strong>Partial results.</strong> {sentence(report.stop)}
        </p>
      )}
      {report.warnings.map((warning) => (
        <div class="warning">
          <strong>Warning.</strong> {warning.includes("\n") ? <pre>{warning}</pre> : sentence(warning)}
        </div>
      ))}
    </div>
  );
}

export function Notes({ report }: { report: Report }): JSX.Element {
  const notes = report.notes.filter((note) => !report.opening.includes(note));
  return (
    <div class="notes">
      {notes.map((note) => (
        <p>{note}</p>
      ))}
    </div>
  );
}

/** Every figure of the pinned runs. */
export type Pinned = readonly Figure[] | undefined;

export function useLikes(pinned: Pinned, name: string | undefined): Figure[] | undefined {
  return useMemo(() => pinned?.filter((figure) => figure.name === name), [pinned, name]);
}

/** A figure over its likes from the pinned runs. */
export function FigureCard(props: {
  figure: Figure;
  pinned?: Pinned;
  onPick?: (x: number, y: number) => void;
  pickLabel?: string;
  children?: ComponentChildren;
}): JSX.Element {
  const likes = useLikes(props.pinned, props.figure.name);
  return (
    <div class="card">
      <FigureView figure={props.figure} pinned={likes} onPick={props.onPick} pickLabel={props.pickLabel} />
      {props.children}
    </div>
  );
}

export function Figures(props: { figures: Figure[]; pinned?: Pinned }): JSX.Element {
  return (
    <>
      {props.figures.map((figure) => (
        <FigureCard key={figure.name} figure={figure} pinned={props.pinned} />
      ))}
    </>
  );
}

export function InputTables({ report }: { report: Report }): JSX.Element {
  return (
    <>
      {report.inputs.map((table) => (
        <Fold title={table.heading}>{() => <Grid table={table} />}</Fold>
      ))}
    </>
  );
}

/** With `first`, one figure stands before the tables: that one, if the report has it. */
export function ReportView(props: { report: Report; pinned?: Pinned; first?: string }): JSX.Element {
  const { report, pinned, first } = props;
  const figures = [...report.figures].sort((a, b) => Number(b.name === first) - Number(a.name === first));
  const leading = first === undefined ? report.leadingFigures : 1;
  return (
    <>
      <Cautions report={report} />
      {report.opening && <p class="opening">{report.opening}</p>}
      <Figures figures={figures.slice(0, leading)} pinned={pinned} />
      <Tables tables={report.results} />
      <Notes report={report} />
      <Figures figures={figures.slice(leading)} pinned={pinned} />
      <InputTables report={report} />
    </>
  );
}
