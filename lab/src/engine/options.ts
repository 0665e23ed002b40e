// The options of a job, and their form on a command line.
import type { Job, Option } from "../protocol";

/** An option, or nothing if it has no value. */
export function option(name: string, value: string | number | undefined): Option[] {
  return value === undefined || value === "" ? [] : [{ name, value: String(value) }];
}

export function flag(name: string, isOn = true): Option[] {
  return isOn ? [{ name, value: "" }] : [];
}

export function withOptions(job: Job, ...options: Option[][]): Job {
  return { ...job, options: [...job.options, ...options.flat()] };
}

export function hasOption(job: Job, name: string): boolean {
  return job.options.some((each) => each.name === name);
}

/** Reads what a user types, with quotes and perhaps as --name=value. A word of no option is an operand. */
export function typedOptions(text: string): Pick<Job, "operands" | "options"> {
  const operands: string[] = [];
  const options: Option[] = [];
  let open: Option | undefined;
  for (const quoted of text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []) {
    const word = quoted.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
    const [, name, value] = /^--([^=]*)(?:=(.*))?$/.exec(word) ?? [];
    if (name !== undefined) options.push({ name, value: value ?? "" });
    else if (open) open.value = word;
    else operands.push(word);
    open = name !== undefined && value === undefined ? options.at(-1) : undefined;
  }
  return { operands, options };
}

export function withTyped(job: Job, text: string): Job {
  const { operands, options } = typedOptions(text);
  return withOptions({ ...job, operands: [...job.operands, ...operands] }, options);
}

/** The command that does the same in a shell. */
export function commandLine({ command, operands, options }: Job): string {
  const quoted = (word: string) =>
    /^[\w+=.,:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const flags = options.flatMap(({ name, value }) => (value === "" ? [`--${name}`] : [`--${name}`, value]));
  return ["tercafs", command, ...operands, ...flags].map(quoted).join(" ");
}
