import type { JSX } from "preact";

import { type Answer, type ReportAnswer, recall } from "../engine/useAnswer";
import type { Catalogue, ModelDescription } from "../protocol";
import { survivingChanges } from "../state/changes";
import type { ModelSetup } from "../state/schema";
import { amend, state, update } from "../state/store";
import { type Colouring, Editor } from "../widgets/Editor";
import { Fold } from "../widgets/Fields";
import { placesIn, placesOf } from "../widgets/places";
import { fileJob } from "./jobs";

export const OWN_NAME = "my-model.ode";

const COLOURING: Colouring = {
  commentLine: /^\s*%.*/,
  comment: /^#.*/,
  keyword: /^\s*(@|(par|param|init|aux|number|global|wiener|table|shock|done)\b(?!\s*[='(]))/i,
};

const SYNTAX = [
  ["par r=0.5, K=100", "Parameters, which become sliders"],
  ["init n=10", "Starting values"],
  ["n'=r*n*(1 - n/K)", "A rate of change"],
  ["n(t+1)=n*exp(r*(1 - n/K))", "A step from one generation to the next"],
  ["n -> 2 n ; r*n", "A birth and its rate; a death is n -> ; m*n. These allow chance"],
  ["global 1 n-80 {n=n/2}", "An event, when n - 80 rises through 0"],
  ["delay(n, 2)", "What n was two units of time ago"],
  ["@ total=50", "The length of the run"],
  ["# words", "A comment. The first is the title"],
];

function inputsOf(model: ModelDescription | undefined) {
  return model ? [...model.variables, ...model.parameters] : [];
}

/** `before` is the last model that could be read. Whatever no longer fits the new text is dropped. */
async function edit(text: string, before: ModelDescription | undefined): Promise<void> {
  const file = { name: state.value.model.file?.name ?? OWN_NAME, text };
  amend("model", { file });
  const after = await recall("model", fileJob(state.value.model)).catch(() => undefined);
  const { model: setup } = state.value;
  if (!after || setup.file !== file) return;
  const names = (model: ModelDescription | undefined) => model?.variables.map(({ name }) => name).join();
  if (names(before) !== names(after)) update({ modelPins: [] });
  amend("model", {
    changes: survivingChanges(setup.changes, inputsOf(before), inputsOf(after)),
    orbits: names(before) === names(after) ? setup.orbits : [],
    until: before?.until === after.until ? setup.until : undefined,
    dt: before?.dt === after.dt ? setup.dt : undefined,
    vary: after.parameters.some(({ name }) => name === setup.vary?.name) ? setup.vary : undefined,
  });
}

export function ModelEditor(props: {
  catalogue: Catalogue;
  described: Answer<ModelDescription | undefined>;
  setup: ModelSetup;
  run: ReportAnswer;
}): JSX.Element {
  const { described, setup, run } = props;
  const text =
    setup.file?.text ?? props.catalogue.models.find(({ name }) => name === setup.builtIn)?.text ?? "";
  const name = setup.file?.name ?? OWN_NAME;
  return (
    <section class="card">
      <p>
        Change the model, and it runs again as you type. You can also drop a model file anywhere on the page.
      </p>
      <Editor
        label="The text of the model"
        text={text}
        colouring={COLOURING}
        places={
          described.status === "failed" ? placesIn(described.error, name, "error") : placesOf(run, name)
        }
        onEdit={(edited) => void edit(edited, described.value)}
      />
      <Fold title="How to write a model">
        {() => (
          <dl class="syntax">
            {SYNTAX.map(([example, meaning]) => (
              <div>
                <dt>
                  <code>{example}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        )}
      </Fold>
    </section>
  );
}
