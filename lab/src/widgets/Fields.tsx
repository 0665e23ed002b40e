// The plain controls, each with its label.
import type { ComponentChildren, InputHTMLAttributes, JSX } from "preact";
import { useId, useState } from "preact/hooks";

import { useSpotlight } from "./spotlight";

interface Labelled {
  label: ComponentChildren;
  hint?: ComponentChildren;
}

/** An experiment asks for it by its `name`. */
export function Switch(
  props: Labelled & { name?: string; on: boolean; onChange: (on: boolean) => void },
): JSX.Element {
  const id = useId();
  return (
    <div class="field" ref={useSpotlight(props.name)}>
      <label class="switch">
        <input
          type="checkbox"
          role="switch"
          checked={props.on}
          aria-describedby={id}
          onChange={(event) => props.onChange(event.currentTarget.checked)}
        />
        <span>{props.label}</span>
      </label>
      <p class="hint" id={id}>
        {props.hint}
      </p>
    </div>
  );
}

export type Choice = readonly [value: string, label: string];

export function Select(
  props: Labelled & { value: string; choices: readonly Choice[]; onChange: (value: string) => void },
): JSX.Element {
  const id = useId();
  // A link may hold a value that the list lacks. It is in force, so it must show.
  const listed = props.choices.some(([value]) => value === props.value);
  const choices = listed ? props.choices : [[props.value, props.value], ...props.choices];
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
        {choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <p class="hint">{props.hint}</p>
    </div>
  );
}

/** Keeps what is being typed, and hands it over on Enter or on leaving. */
export function TextBox(props: {
  value: string;
  onCommit: (text: string) => void;
  attributes: InputHTMLAttributes;
}): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      {...props.attributes}
      type="text"
      spellcheck={false}
      autocomplete="off"
      value={draft ?? props.value}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onBlur={() => setDraft(undefined)}
      onChange={(event) => {
        setDraft(undefined);
        props.onCommit(event.currentTarget.value);
      }}
    />
  );
}

export function TextField(
  props: Labelled & { value: string; onChange: (text: string) => void },
): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <TextBox value={props.value} onCommit={props.onChange} attributes={{ id }} />
      <p class="hint">{props.hint}</p>
    </div>
  );
}

/** A group whose contents are drawn only once it is open, since a deck can have thousands of inputs. */
export function Fold(props: {
  title: ComponentChildren;
  open?: boolean;
  children: () => ComponentChildren;
}): JSX.Element {
  const [open, setOpen] = useState(props.open ?? false);
  return (
    <details class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.title}</summary>
      {open && props.children()}
    </details>
  );
}

export function Tabs<T extends string>(props: {
  label: string;
  tabs: readonly (readonly [T, string])[];
  current: string;
  onPick: (tab: T) => void;
}): JSX.Element {
  return (
    <nav class="tabs" aria-label={props.label}>
      {props.tabs.map(([tab, label]) => (
        <button key={tab} aria-current={tab === props.current && "page"} onClick={() => props.onPick(tab)}>
          {label}
        </button>
      ))}
    </nav>
  );
}
