import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import type { DeckDescription, DeckInput } from "../protocol";
import { valueOf, withChange } from "../state/changes";
import type { Changes } from "../state/schema";
import { amend } from "../state/store";
import { Fold, Switch } from "../widgets/Fields";
import { InputControl } from "../widgets/Slider";
import { endsOf, grouped, headline, isSwitch, matches, ownerOf } from "./inputs";
import { cardsJob } from "./jobs";

const MOST_FOUND = 40;
const ORIGINS = { table1: "Table 1", assumed: "assumed", deck: "from the deck" };

interface Props {
  deck: DeckDescription;
  changes: Changes;
}

function change(changes: Changes): void {
  amend("deck", { changes });
}

/** A mechanism is on or off. A reading is on when it takes its second word. */
function DeckSwitch({ deck, changes, input }: Props & { input: DeckInput }): JSX.Element {
  const mechanism = deck.mechanisms.find(({ card }) => card === input.name);
  const label = mechanism && mechanism.label.charAt(0).toUpperCase() + mechanism.label.slice(1);
  return (
    <Switch
      label={label ?? `${input.name}=${input.choices[1] ?? ""}`}
      hint={mechanism ? `${input.name}. Without it: ${mechanism.whenOff}` : `${input.meaning}.`}
      on={valueOf(input, changes) === 1}
      onChange={(on) =>
        change(
          withChange(changes, input.name, Number(on) === input.value ? undefined : input.choices[Number(on)]),
        )
      }
    />
  );
}

function DeckSlider(props: Props & { input: DeckInput; builtIn?: DeckDescription }): JSX.Element {
  const { deck, input, builtIn } = props;
  const looks = useMemo(() => {
    const owner = ownerOf(input, deck.inputs);
    // A deck that only repeats a built-in value has not changed where it comes from.
    const same = builtIn?.inputs.find(({ name, value }) => name === input.name && value === input.value);
    const { origin } = same ?? input;
    return {
      input: { ...input, meaning: owner ? `${input.meaning}: ${owner}` : input.meaning },
      ends: endsOf(input, deck.inputs),
      badge: <span class={`badge ${origin}`}>{ORIGINS[origin]}</span>,
    };
  }, [deck, input, builtIn]);
  return <InputControl {...looks} changes={props.changes} onChange={change} />;
}

export function DeckInputs(props: Props & { showsMechanisms: boolean }): JSX.Element {
  const { inputs } = props.deck;
  const id = useId();
  const [search, setSearch] = useState("");
  const builtIn = useAnswer("deck", cardsJob(undefined)).value;
  const groups = useMemo(() => grouped(inputs), [inputs]);
  const found = useMemo(
    () => (search.trim() ? inputs.filter((input) => matches(input, inputs, search.trim())) : undefined),
    [inputs, search],
  );
  const isExact = (input: DeckInput) => Number(input.name === search.trim().toUpperCase());

  const controls = (some: DeckInput[]) =>
    some.map((input) =>
      isSwitch(input) ? (
        <DeckSwitch key={input.name} {...props} input={input} />
      ) : (
        <DeckSlider key={input.name} {...props} input={input} builtIn={builtIn} />
      ),
    );
  const title = (text: string, some: DeckInput[]) => {
    const changed = props.changes.filter(([name]) => some.some((input) => input.name === name)).length;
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
          (section === "mechanism" && props.showsMechanisms) ||
          some.some((input) => valueOf(input, props.changes) !== input.value)
        }
      >
        {() => [<p class="hint">{hint}</p>, controls(some)]}
      </Fold>
    );
  };

  return (
    <>
      <div role="group" aria-label="The inputs that matter most">
        {controls(headline(inputs))}
      </div>
      {switches("mechanism", "Mechanisms", "Switch one off to see what it does.")}
      {switches(
        "reading",
        "Readings",
        "The paper can be read in two ways here. Off is the reading that we chose.",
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
