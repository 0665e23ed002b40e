// Command lines as a shell reads them.
import type { Job } from "../protocol";

export function commandLine(words: string[]): string {
  const quoted = (word: string) =>
    /^[\w+=.,:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["tercafs", ...words.map(quoted)].join(" ");
}

/** Options as a user types them, with quotes and perhaps as --name=value. */
export function typedWords(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"))
    .flatMap((word) => /^(--[\w-]+)=(.*)$/.exec(word)?.slice(1) ?? word);
}

/** An option and its value, or nothing if it has none. */
export function option(name: string, value: string | number | undefined): string[] {
  return value === undefined || value === "" ? [] : [`--${name}`, String(value)];
}

export function withOptions(job: Job, ...options: string[][]): Job {
  return { ...job, words: [...job.words, ...options.flat()] };
}
