import { strFromU8, strToU8 } from "fflate";
import type { JSX } from "preact";

import { hasOption } from "../engine/options";
import { recall, useAnswer } from "../engine/useAnswer";
import { fileJob } from "../models/jobs";
import { OpenButton } from "../OpenButton";
import type { Catalogue, Job } from "../protocol";
import { runErrand } from "../state/errand";
import { type BinaryFile, type Changes, DEFAULTS, type State } from "../state/schema";
import { go, state as page } from "../state/store";
import { Bench } from "../widgets/Bench";
import { Tabs } from "../widgets/Fields";
import { JobReport } from "../widgets/JobReport";
import { Outcome } from "../widgets/Outcome";
import { ReportView } from "../widgets/ReportView";
import { leavesMatching, match } from "./columns";
import { DataControls, FittedModelPicker, type Role } from "./DataControls";
import { OWN_DECK, compareJob, fitJob, fittedModel, fittedName, tableJob } from "./jobs";

const MOST_ROLES = 12;
const SAMPLE = "simulated-lv.csv";
const TABS = [
  ["compare", "Compare the textbook models"],
  ["fit", "Fit one model"],
] as const;
const COMPARED: Role[] = [
  { name: "x", label: "Prey, or the only species" },
  { name: "y", label: "Predators" },
];

interface Props {
  catalogue: Catalogue;
  state: State;
}

function Invitation({ catalogue }: Props): JSX.Element {
  const bytes = strToU8(catalogue.tables.find(({ name }) => name === SAMPLE)?.text ?? "");
  return (
    <div class="page">
      <section class="invitation">
        <h2>Drop a table here</h2>
        <p>
          It needs a column of times or dates, and one for each species. It can be CSV, plain text or an Excel
          workbook. The textbook models are then fitted to it and ranked. The file never leaves your computer.
        </p>
        <div class="buttons">
          <OpenButton label="Choose a table" main />
          <button onClick={() => go({ data: { ...DEFAULTS.data, file: { name: SAMPLE, bytes } } })}>
            Try simulated counts
          </button>
        </div>
      </section>
    </div>
  );
}

async function openFitted(job: Job): Promise<void> {
  const bytes = (await recall("files", job))["fitted.ode"];
  if (page.value.view !== "data") return; // the user has moved on
  if (!bytes) throw new Error("This fit gives no model file.");
  const model = {
    ...DEFAULTS.model,
    file: { name: "fitted.ode", text: strFromU8(bytes) },
    tables: page.value.model.tables,
  };
  go({ view: "models", modelTab: "run", model, modelPins: [], experiment: "" });
}

function Fitting({ catalogue, state, file }: Props & { file: BinaryFile }): JSX.Element {
  const { data: setup, dataTab: tab } = state;
  const table = useAnswer("table", tableJob(file, setup));
  const name = fittedName(state, table.value);
  const fitsModel = tab === "fit" && name !== OWN_DECK;
  const model = useAnswer("model", fitsModel ? fileJob(fittedModel(state, name)) : undefined);

  const variables = (model.value?.variables ?? []).slice(0, MOST_ROLES);
  const roles =
    tab === "compare"
      ? COMPARED
      : variables.map(({ name, meaning }) => ({ name, label: meaning ? `${name}: ${meaning}` : name }));
  const names = roles.map((role) => role.name);
  const picked = (wanted: string[]): Changes => setup.columns.filter(([role]) => wanted.includes(role));
  const series = table.value?.series ?? [];
  const left = leavesMatching(setup, table.value);
  const matches = fitsModel && !left ? match(variables, series, setup.columns) : undefined;
  const columns = [...picked(["t"]), ...(matches?.columns ?? (left ? [] : picked(names)))];
  const lacksColumns = series.length > 1 && matches?.columns.every(([, column]) => column === "");
  const job = tab === "compare" ? compareJob(file, setup, columns) : fitJob(file, state, name, columns);

  const controls = (
    <>
      <p class="file-name">
        <strong>{file.name}</strong>{" "}
        {table.status === "ready" && table.value && `has ${table.value.rows} rows.`}
      </p>
      <OpenButton label="Choose another table" />
      {tab === "fit" && <FittedModelPicker catalogue={catalogue} state={state} name={name} />}
      <DataControls
        setup={setup}
        table={table.value}
        roles={left ? [] : roles}
        columns={columns}
        unmatched={fitsModel ? "Not counted" : "Try each column"}
      />
    </>
  );

  // The job rests on the table's columns and the model's variables, so it waits for both.
  const waiting = [table, model].find(({ status }) => status === "busy" || status === "cancelled");
  return (
    <Bench controls={controls}>
      <Tabs label="Your data" tabs={TABS} current={tab} onPick={(dataTab) => go({ dataTab })} />
      {!waiting && matches && matches.guessed.length > 0 && (
        <p class="warning">
          <strong>Check the columns.</strong> From their order alone, the lab has taken{" "}
          {matches.guessed
            .map(
              ([role, column]) => `“${column}” as ${roles.find((each) => each.name === role)?.label ?? role}`,
            )
            .join(", and ")}
          .
        </p>
      )}
      {waiting ? (
        <Outcome<unknown> answer={waiting}>{() => null}</Outcome>
      ) : lacksColumns ? (
        <p class="card">
          This table has {series.length} series. Under Columns, pick those that the model should follow.
        </p>
      ) : (
        <JobReport key={tab} job={job}>
          {(report) => (
            <>
              <ReportView report={report} first="two-species" />
              {fitsModel && !hasOption(job, "by") && (
                <button onClick={() => runErrand(() => openFitted(job))}>
                  Open the fitted model with sliders
                </button>
              )}
            </>
          )}
        </JobReport>
      )}
    </Bench>
  );
}

export function DataView(props: Props): JSX.Element {
  const { file } = props.state.data;
  return file ? <Fitting {...props} file={file} /> : <Invitation {...props} />;
}
