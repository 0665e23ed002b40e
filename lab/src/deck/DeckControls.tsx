// The controls for single inputs of a deck, and for chance.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import type { DeckDescription, DeckInput } from "../protocol";
import { valueOf, withChange } from "../state/changes";
import { type Changes, DEFAULTS, type DeckSetup } from "../state/schema";
import { amend } from "../state/store";
import { plainNumber } from "../text";
import { Switch } from "../widgets/Fields";
import { Slider } from "../widgets/Slider";
import { setting } from "../widgets/track";
import { endsOf } from "./inputs";
import { capitalised, labelOf, meaningBeyondLabel } from "./words";

const ORIGINS = { table1: "Table 1", assumed: "assumed", deck: "from the deck" };
const HINTS = new Map([
  ["CHANCE", "Luck decides meals, births and deaths."],
  ["PLANTS", "They starve when plants run short."],
]);
/** Of a reserve, as multiples of its deck's own. */
const SIZES = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16];

export interface DeckProps {
  deck: DeckDescription;
  changes: Changes;
}

function change(changes: Changes): void {
  amend("deck", { changes });
}

/** Without the noise of binary fractions. */
function tidy(value: number): number {
  return Number(plainNumber(value));
}

function withNumber(changes: Changes, input: DeckInput, value: number): Changes {
  return withChange(changes, input.name, value === input.value ? undefined : plainNumber(value, 17));
}

export function withSwitch(changes: Changes, input: DeckInput, on: boolean): Changes {
  return withChange(changes, input.name, Number(on) === input.value ? undefined : input.choices[Number(on)]);
}

export function inputNamed({ inputs }: DeckDescription, wanted: string): DeckInput | undefined {
  return inputs.find(({ stem }) => stem === wanted);
}

/** A mechanism is on or off. Any other switch is on when it takes its second word. */
export function DeckSwitch({ deck, changes, input }: DeckProps & { input: DeckInput }): JSX.Element {
  const mechanism = deck.mechanisms.find(({ card }) => card === input.name);
  return (
    <Switch
      name={input.name}
      label={mechanism ? `${capitalised(mechanism.label)} (${input.name})` : labelOf(input, deck.inputs)}
      hint={mechanism ? `Without it: ${mechanism.whenOff}` : (HINTS.get(input.name) ?? `${input.meaning}.`)}
      on={valueOf(input, changes) === 1}
      onChange={(on) => change(withSwitch(changes, input, on))}
    />
  );
}

/** A starting count is shown in animals, which is the deck's own number times X. */
export function DeckSlider(props: DeckProps & { input: DeckInput; builtIn?: DeckDescription }): JSX.Element {
  const { deck, changes, input, builtIn } = props;
  const x = input.stem === "COUNT" ? inputNamed(deck, "X") : undefined;
  const factor = x ? valueOf(x, changes) : 0;
  const inAnimals = factor > 0;
  const shown = (value: number) => (inAnimals ? tidy(value * factor) : value);

  const looks = useMemo(() => {
    // A deck that only repeats a built-in value has not changed where it comes from.
    const same = builtIn?.inputs.find(({ name, value }) => name === input.name && value === input.value);
    const { origin } = same ?? input;
    const [low, high] = endsOf(input, deck.inputs);
    const meaning = x && !inAnimals ? input.meaning : meaningBeyondLabel(input);
    return {
      label: labelOf(input, deck.inputs),
      input: { ...input, meaning, value: shown(input.value) },
      ends: [shown(low), shown(high)] satisfies [number, number],
      badge: <span class={`badge ${origin}`}>{ORIGINS[origin]}</span>,
    };
  }, [deck, input, builtIn, factor]);
  return (
    <Slider
      {...looks}
      thousands={inAnimals}
      value={shown(valueOf(input, changes))}
      onChange={(to) =>
        change(withNumber(changes, input, to === undefined ? input.value : inAnimals ? to / factor : to))
      }
    />
  );
}

/** Moves X and U1 together, so that the animals stay as dense as the deck has them. */
export function ReserveSize({ deck, changes }: DeckProps): JSX.Element | null {
  const [x, area] = [inputNamed(deck, "X"), inputNamed(deck, "U1")];
  const counts = deck.inputs.filter(({ stem }) => stem === "COUNT");
  const total = counts.reduce((sum, count) => sum + valueOf(count, changes), 0);
  if (!x || !area || !(total * x.value > 0)) return null;

  const own = tidy(total * x.value);
  const resize = (animals = own) => {
    const scaled = (input: DeckInput) => tidy((input.value * animals) / own);
    change(withNumber(withNumber(changes, x, scaled(x)), area, scaled(area)));
  };
  return (
    <Slider
      label="Size of the reserve (X and U1)"
      input={setting(
        "the reserve",
        own,
        { low: 0, excludesLow: true },
        "Animals at the start, with land to match",
      )}
      stops={SIZES.map((size) => tidy(size * own))}
      thousands
      value={tidy(total * valueOf(x, changes))}
      onChange={resize}
    />
  );
}

export function Repeats({ setup }: { setup: DeckSetup }): JSX.Element {
  return (
    <>
      <Slider
        label="Number of runs"
        input={setting("runs", DEFAULTS.deck.runs, { low: 1, high: 1e6, whole: true })}
        ends={[0, 1000]}
        value={setup.runs}
        onChange={(runs = DEFAULTS.deck.runs) => amend("deck", { runs })}
      />
      <div class="buttons">
        <button onClick={() => amend("deck", { seed: setup.seed + 1 })}>Throw the dice again</button>
        <span class="hint">seed {setup.seed}</span>
      </div>
    </>
  );
}
