// The inputs that the user has moved from a file's own values. Each becomes a --set.
import type { Input, Option } from "../protocol";
import type { Changes } from "./schema";

export function changeOf(changes: Changes, name: string): string | undefined {
  return changes.find(([changed]) => changed === name)?.[1];
}

/** With no value, takes the change back. */
export function withChange(changes: Changes, name: string, value?: string): Changes {
  const others = changes.filter(([changed]) => changed !== name);
  return value === undefined ? others : [...others, [name, value]];
}

/** The number in force. With choices, the index of the word. */
export function valueOf(input: Input, changes: Changes): number {
  const change = changeOf(changes, input.name);
  if (change === undefined) return input.value;
  return input.choices.length > 0 ? input.choices.indexOf(change) : Number(change);
}

/** After an edit of the file: a value just typed there wins over a slider moved earlier. */
export function survivingChanges(changes: Changes, before: Input[], after: Input[]): Changes {
  const valueIn = (inputs: Input[], name: string) => inputs.find((input) => input.name === name)?.value;
  return changes.filter(([name]) => {
    const value = valueIn(after, name);
    return value !== undefined && value === (valueIn(before, name) ?? value);
  });
}

export function setOptions(changes: Changes): Option[] {
  return changes.map(([name, value]) => ({ name: "set", value: `${name}=${value}` }));
}

export function describeChanges(changes: Changes): string[] {
  return changes.map(([name, value]) => `${name}=${value}`);
}
