import type { JSX } from "preact";

import { type Answer, useAnswer, useRunWithPlane } from "../engine/useAnswer";
import type { Catalogue, ModelDescription } from "../protocol";
import { DEFAULTS, type ModelSetup, type State } from "../state/schema";
import { shelfChoices, shelvedModels } from "../state/shelf";
import { go, update } from "../state/store";
import { Bench } from "../widgets/Bench";
import { type Choice, Select, Tabs } from "../widgets/Fields";
import { Faded, Outcome } from "../widgets/Outcome";
import { Pins } from "../widgets/Pins";
import { AnalysisTab } from "./AnalysisTab";
import { Equations } from "./Equations";
import { describeModel, fileJob, planeJob, runJob, showsPlane } from "./jobs";
import { ModelControls } from "./ModelControls";
import { ModelEditor } from "./ModelEditor";
import { RunResults } from "./RunResults";

const TABS = [
  ["run", "Run"],
  ["editor", "Edit the model"],
  ["analysis", "Equilibria and tipping points"],
] as const;

export function modelChoices(catalogue: Catalogue): Choice[] {
  return catalogue.models
    .map(({ name, title }): Choice => [name, title])
    .sort(([, a], [, b]) => a.localeCompare(b, "en"));
}

function ModelPicker({ catalogue, setup }: { catalogue: Catalogue; setup: ModelSetup }): JSX.Element {
  const shelf = shelfChoices(shelvedModels.value);
  const pick = (builtIn: string) => {
    const model = shelf.find(({ value }) => value === builtIn)?.setup ?? { ...DEFAULTS.model, builtIn };
    go({ model, modelPins: [], experiment: "" });
  };
  return (
    <Select
      label="Model"
      value={setup.file ? `Your model: ${setup.file.name}` : setup.builtIn}
      choices={[...shelf.map(({ value, label }): Choice => [value, label]), ...modelChoices(catalogue)]}
      onChange={pick}
    />
  );
}

/** The editor and the results share one run, so that Cancel stops it for both. */
function OpenTab(props: {
  catalogue: Catalogue;
  state: State;
  described: Answer<ModelDescription | undefined>;
}): JSX.Element {
  const { catalogue, state, described } = props;
  const { model: setup, modelTab: tab } = state;
  const toRun = tab === "analysis" ? undefined : described.value;
  const run = useRunWithPlane(
    toRun && runJob(setup, toRun),
    toRun && showsPlane(setup, toRun) ? planeJob(setup) : undefined,
  );
  return (
    <>
      {tab === "editor" && (
        <ModelEditor catalogue={catalogue} described={described} setup={setup} run={run} />
      )}
      <Outcome answer={described}>
        {(model) => (
          <>
            {tab !== "editor" && <Equations model={model} />}
            {tab === "analysis" ? (
              <AnalysisTab model={model} setup={setup} />
            ) : (
              <RunResults model={model} setup={setup} pins={state.modelPins} run={run} />
            )}
          </>
        )}
      </Outcome>
    </>
  );
}

export function ModelView({ catalogue, state }: { catalogue: Catalogue; state: State }): JSX.Element {
  const { model: setup, modelTab: tab } = state;
  const described = useAnswer("model", fileJob(setup));
  const { builtIn, file, tables } = setup;

  const controls = (
    <>
      <ModelPicker catalogue={catalogue} setup={setup} />
      <Pins
        current={setup}
        pins={state.modelPins}
        describe={describeModel}
        onChange={(modelPins) => update({ modelPins })}
        onReset={() => go({ model: { ...DEFAULTS.model, builtIn, file, tables } })}
      />
      <Faded when={described.status === "failed"}>
        {described.value && <ModelControls model={described.value} setup={setup} />}
      </Faded>
    </>
  );

  return (
    <Bench controls={controls}>
      <Tabs label="Textbook models" tabs={TABS} current={tab} onPick={(modelTab) => go({ modelTab })} />
      <OpenTab catalogue={catalogue} state={state} described={described} />
    </Bench>
  );
}
