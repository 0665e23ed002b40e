import type { JSX } from "preact";

import type { Input, ModelDescription } from "../protocol";
import { DEFAULTS, type ModelSetup } from "../state/schema";
import { amend } from "../state/store";
import { type Choice, Fold, Select, Switch, TextField } from "../widgets/Fields";
import { InputControl, Slider } from "../widgets/Slider";
import { setting, usualEnds } from "../widgets/track";
import { startsWithFew, unitNote, withChance } from "./chance";
import { allowsChance, countsAnimals, hasFixedStep, isRandom } from "./jobs";

const MOST_IN_VIEW = 16;
const MOST_SLIDERS = 300;
const METHODS: Choice[] = [
  ["", "The model's own, or adaptive"],
  ["euler", "Euler"],
  ["rk4", "Runge-Kutta (RK4)"],
  ["euler,adaptive", "Euler beside the true curve"],
  ["euler,rk4,adaptive", "Euler and RK4 beside the true curve"],
];

interface Props {
  model: ModelDescription;
  setup: ModelSetup;
}

function Sliders(props: Props & { title: string; inputs: Input[] }): JSX.Element | null {
  const { inputs, setup } = props;
  const typical = (input: Input) =>
    Math.abs(input.value || (inputs.find(({ value }) => value > 0)?.value ?? 0));
  const sliders = () =>
    inputs
      .slice(0, MOST_SLIDERS)
      .map((input) => (
        <InputControl
          key={`${setup.file?.name ?? setup.builtIn} ${input.name}`}
          input={input}
          ends={usualEnds(input, typical(input))}
          changes={setup.changes}
          onChange={(changes) => amend("model", { changes })}
        />
      ));
  if (inputs.length === 0) return null;
  if (inputs.length > MOST_IN_VIEW)
    return (
      <Fold title={inputs.length > MOST_SLIDERS ? `${props.title}: the first ${MOST_SLIDERS}` : props.title}>
        {sliders}
      </Fold>
    );
  return (
    <>
      <h2>{props.title}</h2>
      {sliders()}
    </>
  );
}

function Chance({ model, setup }: Props): JSX.Element {
  if (!allowsChance(model))
    return <p class="hint">Chance needs a model of births and deaths, or one with noise.</p>;
  const few = countsAnimals(setup, model) && startsWithFew(setup, model);
  return (
    <>
      <Switch
        label={model.isRandom ? "Many runs, with bands" : "Chance, with bands"}
        hint={
          model.isRandom
            ? "Each run of this model is random."
            : "Each birth and death comes at a random time."
        }
        on={setup.chance}
        onChange={(chance) => amend("model", withChance(setup, model, chance))}
      />
      {setup.rescaled && <p class="hint">{unitNote(setup)}</p>}
      {few && <p class="hint">The numbers count whole animals, and so few may soon die out.</p>}
      {setup.chance && (
        <Slider
          input={setting("runs", DEFAULTS.model.runs, { low: 1, high: 1e6, whole: true })}
          ends={[0, 1000]}
          value={setup.runs}
          onChange={(runs = DEFAULTS.model.runs) => amend("model", { runs })}
        />
      )}
      {isRandom(setup, model) && (
        <button onClick={() => amend("model", { seed: setup.seed + 1 })}>Throw the dice again</button>
      )}
    </>
  );
}

export function ModelControls(props: Props): JSX.Element {
  const { model, setup } = props;
  const whole = countsAnimals(setup, model);
  const starts = model.variables.map((start) => ({ ...start, range: { ...start.range, whole } }));
  return (
    <>
      <Sliders {...props} title="Parameters" inputs={model.parameters} />
      <Sliders {...props} title="Starting values" inputs={starts} />
      <h2>The run</h2>
      <Slider
        input={setting(
          "until",
          model.until,
          { low: model.start, excludesLow: true, whole: model.isMap },
          "The end of the run",
        )}
        ends={[model.start, model.start + 4 * (model.until - model.start)]}
        value={setup.until}
        onChange={(until) => amend("model", { until })}
      />
      <Chance {...props} />
      {!model.isMap && !isRandom(setup, model) && (
        <Select
          label="Method"
          value={setup.method}
          choices={METHODS}
          onChange={(method) => amend("model", { method })}
        />
      )}
      {hasFixedStep(setup, model) && (
        <Slider
          input={setting("dt", model.dt, { low: 0, excludesLow: true }, "The length of a step")}
          value={setup.dt}
          onChange={(dt) => amend("model", { dt })}
        />
      )}
      <Switch label="Logarithmic scale" on={setup.log} onChange={(log) => amend("model", { log })} />
      <TextField
        label="More options"
        hint={
          <>
            As on the command line, such as <code>--extinct-below 1</code>.
          </>
        }
        value={setup.options}
        onChange={(options) => amend("model", { options })}
      />
    </>
  );
}
