import type { JSX } from "preact";

import { modelChoices } from "../models/ModelView";
import type { Catalogue, TableDescription } from "../protocol";
import { changeOf, withChange } from "../state/changes";
import type { Changes, DataSetup, State } from "../state/schema";
import { amend } from "../state/store";
import { type Choice, Select, TextField } from "../widgets/Fields";
import { OWN_DECK, OWN_MODEL } from "./jobs";

/** A longer list stalls the page. The rest can be named under "More options". */
const MOST_LISTED = 400;
const WHOLE_SERIES: Choice[] = [
  ["series", "Each series"],
  ["well", "Each well of a plate"],
];

const RESIDUALS: Choice[] = [
  ["", "Measurements, with errors of one size"],
  ["log", "Densities, whose errors grow with them"],
  ["poisson", "Whole counts"],
  ["negbin", "Whole counts of clumped animals"],
];

/** Something that a column can stand for. */
export interface Role {
  name: string;
  label: string;
}

function choicesOf(none: string, names: string[]): Choice[] {
  return [["", none], ...names.slice(0, MOST_LISTED).map((name): Choice => [name, name])];
}

export function FittedModelPicker(props: { catalogue: Catalogue; state: State; name: string }): JSX.Element {
  const { model, deck, data } = props.state;
  const choices: Choice[] = [
    [OWN_MODEL, `The model that is open: ${model.file?.name ?? model.builtIn}`],
    [OWN_DECK, `The deck that is open: ${deck.file?.name ?? "Table 1"}`],
    ...modelChoices(props.catalogue),
  ];
  return (
    <>
      <Select
        label="Model"
        value={props.name}
        choices={choices}
        onChange={(name) => amend("data", { model: name })}
      />
      {props.name === OWN_DECK && (
        <TextField
          label="Inputs to fit"
          hint="Such as VA,OG or COUNT. The table's columns are named for classes, such as AN or C. A fit needs a deterministic run, so it takes the deck with CHANCE=NO."
          value={data.free}
          onChange={(free) => amend("data", { free })}
        />
      )}
    </>
  );
}

export function DataControls(props: {
  setup: DataSetup;
  table?: TableDescription;
  roles: Role[];
  columns: Changes;
  /** What it means to give a role no column. */
  unmatched: string;
}): JSX.Element {
  const { setup, table } = props;
  const all = table?.columns ?? [];
  const picker = ({ name, label }: Role, choices: Choice[]) => (
    <Select
      key={name}
      label={label}
      value={changeOf(props.columns, name) ?? ""}
      choices={choices}
      onChange={(column) => amend("data", { columns: withChange(setup.columns, name, column) })}
    />
  );
  return (
    <>
      <h2>Columns</h2>
      {picker({ name: "t", label: "Time" }, choicesOf("Find it by its name", all))}
      {props.roles.map((role) =>
        picker(role, choicesOf(props.unmatched, table?.series.length ? table.series : all)),
      )}
      <Select
        label="Fit each group by itself"
        value={setup.by}
        choices={[...choicesOf("No groups", all), ...WHOLE_SERIES.filter(([word]) => !all.includes(word))]}
        onChange={(by) => amend("data", { by })}
      />
      <h2>The fit</h2>
      <Select
        label="The numbers are"
        value={setup.residuals}
        choices={RESIDUALS}
        onChange={(residuals) => amend("data", { residuals })}
      />
      <TextField
        label="More options"
        hint={
          <>
            As on the command line, such as <code>--until 50</code>, <code>--where site=north</code>,{" "}
            <code>--dates dmy</code> or <code>--sheet 2</code>.
          </>
        }
        value={setup.options}
        onChange={(options) => amend("data", { options })}
      />
    </>
  );
}
