import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import type { DeckDescription, DeckInput } from "../protocol";
import { valueOf } from "../state/changes";
import type { DeckSetup } from "../state/schema";
import { Fold } from "../widgets/Fields";
import { DeckSlider, DeckSwitch, Repeats, ReserveSize, inputNamed } from "./DeckControls";
import { grouped, headline, isSwitch, matches } from "./inputs";
import { RESERVE_DECK, cardsJob } from "./jobs";

const MOST_FOUND = 40;

interface Props {
  deck: DeckDescription;
  setup: DeckSetup;
  showsMechanisms: boolean;
}

export function DeckInputs({ deck, setup, showsMechanisms }: Props): JSX.Element {
  const { inputs } = deck;
  const { changes } = setup;
  const id = useId();
  const [search, setSearch] = useState("");
  const builtIn = useAnswer("deck", cardsJob(undefined)).value;
  const groups = useMemo(() => grouped(inputs.filter((input) => !isSwitch(input))), [inputs]);
  const found = useMemo(
    () => (search.trim() ? inputs.filter((input) => matches(input, inputs, search.trim())) : undefined),
    [inputs, search],
  );
  const isExact = (input: DeckInput) => Number(input.name === search.trim().toUpperCase());

  const controls = (some: DeckInput[]) =>
    some.map((input) =>
      isSwitch(input) ? (
        <DeckSwitch key={input.name} deck={deck} changes={changes} input={input} />
      ) : (
        <DeckSlider key={input.name} deck={deck} changes={changes} input={input} builtIn={builtIn} />
      ),
    );
  const title = (text: string, some: DeckInput[]) => {
    const changed = changes.filter(([name]) => some.some((input) => input.name === name)).length;
    return (
      <>
        {text} {changed > 0 && <span class="badge moved">{changed} changed</span>}
      </>
    );
  };
  const switches = (section: DeckInput["section"], text: string, hint: string) => {
    const some = inputs.filter((input) => input.section === section);
    return (
      <Fold
        title={title(text, some)}
        open={
          (section === "mechanism" && showsMechanisms) ||
          some.some((input) => valueOf(input, changes) !== input.value)
        }
      >
        {() => [<p class="hint">{hint}</p>, controls(some)]}
      </Fold>
    );
  };

  const chance = inputNamed(deck, "CHANCE");

  return (
    <>
      {setup.file?.name === `${RESERVE_DECK}.deck` && <ReserveSize deck={deck} changes={changes} />}
      <div role="group" aria-label="The inputs that matter most">
        {controls(headline(inputs))}
      </div>
      <div role="group" aria-label="Beyond 1970" class="extensions">
        {controls(inputs.filter((input) => isSwitch(input) && input.section === "extension"))}
        {chance && valueOf(chance, changes) === 1 && <Repeats setup={setup} />}
      </div>
      {switches("mechanism", "Mechanisms", "Switch one off to see what it does.")}
      {switches(
        "reading",
        "Readings of unclear passages",
        "A reading is one way to understand a passage that allows two. Off is the reading that we chose.",
      )}

      <h2>All inputs</h2>
      <div class="field">
        <label for={id}>Find an input</label>
        <input
          id={id}
          type="search"
          placeholder="such as eggs, speed or OG"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <p class="hint" role="status">
          {found &&
            `${found.length} found${found.length > MOST_FOUND ? `, of which ${MOST_FOUND} are shown` : ""}.`}
        </p>
      </div>
      {found ? (
        <div role="group" aria-label="Inputs found">
          {controls([...found].sort((a, b) => isExact(b) - isExact(a)).slice(0, MOST_FOUND))}
        </div>
      ) : (
        groups.map(([text, some]) => (
          <Fold key={text} title={title(text, some)}>
            {() => controls(some)}
          </Fold>
        ))
      )}
    </>
  );
}
