import type { JSX } from "preact";

import type { ModelDescription } from "../protocol";
import type { ModelSetup } from "../state/schema";
import { amend } from "../state/store";
import { type Choice, Select } from "../widgets/Fields";
import { JobReport } from "../widgets/JobReport";
import { Slider } from "../widgets/Slider";
import { trackOf, usualEnds } from "../widgets/track";
import { analysisJob } from "./jobs";

export function AnalysisTab({ model, setup }: { model: ModelDescription; setup: ModelSetup }): JSX.Element {
  const { vary } = setup;
  const parameterNamed = (wanted: string | undefined) => model.parameters.find(({ name }) => name === wanted);
  const varied = parameterNamed(vary?.name);
  const pick = (name: string) => {
    const parameter = parameterNamed(name);
    const track = parameter && trackOf({ ...parameter.range, excludesLow: true }, usualEnds(parameter));
    amend("model", { vary: track && { name, from: track.low, to: track.high } });
  };
  const choices = model.parameters.map(({ name }): Choice => [name, name]);

  if (!model.isPlain)
    return (
      <p class="card">
        This model has events, delays or noise, and the search for equilibria cannot follow those. To find
        where its behaviour changes, move its sliders under Run.
      </p>
    );
  return (
    <>
      <section class="card vary">
        <Select
          label="Look for tipping points as this changes"
          value={vary?.name ?? ""}
          choices={[["", "nothing"], ...choices]}
          onChange={pick}
        />
        {vary &&
          varied &&
          (["from", "to"] as const).map((end) => (
            <Slider
              key={`${vary.name} ${end}`}
              input={{ ...varied, name: end, meaning: "", value: vary[end] }}
              ends={usualEnds(varied)}
              value={vary[end]}
              onChange={(value = vary[end]) => amend("model", { vary: { ...vary, [end]: value } })}
            />
          ))}
      </section>
      <JobReport key={model.title} job={analysisJob(setup)} first="bifurcation" />
    </>
  );
}
