import { bisectCenter } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";

import type { Input } from "../protocol";
import { valueOf, withChange } from "../state/changes";
import type { Changes } from "../state/schema";
import { plainNumber, readNumber, withThousands, withoutThousands } from "../text";
import { Select, TextBox } from "./Fields";
import { useSpotlight } from "./spotlight";
import { endsAround, objection, trackOf, usualEnds } from "./track";

interface Looks {
  input: Input;
  /** Words to stand above the slider, in place of the input's name beside it. */
  label?: string;
  ends?: [number, number];
  /** The only values that the thumb takes, in rising order. */
  stops?: number[];
  /** Whether a comma separates thousands, and so is no decimal comma. */
  thousands?: boolean;
  badge?: ComponentChildren;
}

/** A slider and a box for one number. Going back to the input's own value gives undefined. */
export function Slider(
  props: Looks & { value: number | undefined; onChange: (value: number | undefined) => void },
): JSX.Element {
  const { input, label, stops, value = input.value } = props;
  const written = props.thousands ? withThousands : plainNumber;
  const id = useId();
  const [fault, setFault] = useState("");
  useEffect(() => {
    const timer = fault ? setTimeout(() => setFault(""), 8000) : undefined;
    return () => clearTimeout(timer);
  }, [fault]);

  // The track follows a value that came from elsewhere, and never changes under a moving thumb.
  const usual = props.ends ?? usualEnds(input);
  const slid = useRef<{ value: number; ends: [number, number] }>();
  const ends = slid.current?.value === value ? slid.current.ends : endsAround(usual, value);
  const track = stops ? { low: 0, high: stops.length - 1, step: 1 } : trackOf(input.range, ends);

  const change = (to: number) => {
    setFault("");
    props.onChange(to === input.value ? undefined : to);
  };
  const commit = (text: string) => {
    const typed = readNumber(props.thousands ? withoutThousands(text) : text);
    const why = typed === undefined ? "must be a number such as 1500 or 0.25" : objection(input.range, typed);
    if (typed !== undefined && why === "") change(typed);
    else setFault(`${input.name} ${why}, so “${text}” was not used.`);
  };

  const unit = input.meaning.toLowerCase().includes(input.unit) ? "" : input.unit;
  return (
    <div
      class={`slider${label ? " worded" : ""}${value === input.value ? "" : " changed"}`}
      ref={useSpotlight(input.name)}
    >
      <label for={id}>{label ?? input.name}</label>
      <input
        id={id}
        type="range"
        min={track.low}
        max={track.high}
        step={track.step}
        value={stops ? bisectCenter(stops, value) : value}
        aria-describedby={`${id}-hint`}
        aria-valuetext={written(value)}
        onInput={(event) => {
          const place = event.currentTarget.valueAsNumber;
          slid.current = { value: stops?.[place] ?? Number(plainNumber(place)), ends };
          change(slid.current.value);
        }}
      />
      <TextBox
        value={written(value)}
        onCommit={commit}
        attributes={{ "aria-label": `Value of ${input.name}` }}
      />
      <p class="hint" id={`${id}-hint`}>
        {input.meaning && unit ? `${input.meaning} (${unit})` : input.meaning || unit} {props.badge}
      </p>
      {value !== input.value && (
        <button
          class="undo"
          aria-label={`Put ${input.name} back to ${written(input.value)}`}
          title={`Put back to ${written(input.value)}`}
          onClick={() => {
            change(input.value);
            document.getElementById(id)?.focus();
          }}
        >
          ↺
        </button>
      )}
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

/** The control for something that --set changes. */
export function InputControl(
  props: Looks & { changes: Changes; onChange: (changes: Changes) => void },
): JSX.Element {
  const { input, changes } = props;
  const value = valueOf(input, changes);
  const change = (to: string | undefined) => props.onChange(withChange(changes, input.name, to));
  if (input.choices.length === 0)
    return (
      <Slider
        {...props}
        value={value}
        onChange={(to) => change(to === undefined ? to : plainNumber(to, 17))}
      />
    );
  return (
    <Select
      label={input.name}
      hint={input.meaning}
      value={input.choices[value] ?? ""}
      choices={input.choices.map((word) => [word, word])}
      onChange={(word) => change(word === input.choices[input.value] ? undefined : word)}
    />
  );
}
