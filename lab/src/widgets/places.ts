import type { ReportAnswer } from "../engine/useAnswer";

export interface Place {
  /** Both count from 1. A message about a whole line has the column 1. */
  line: number;
  column: number;
  message: string;
  severity: "error" | "warning";
}

/** Reads the commands' "file:line:column: message". */
export function placesIn(messages: string, file: string, severity: Place["severity"]): Place[] {
  return messages.split("\n").flatMap((text) => {
    const found = text.startsWith(`${file}:`) && /^:(\d+)(?::(\d+))?: (.*)$/.exec(text.slice(file.length));
    if (!found) return [];
    return { line: Number(found[1]), column: Number(found[2] ?? 1), message: found[3] ?? "", severity };
  });
}

/** Where in a file a run found its errors, or else its warnings. */
export function placesOf(run: ReportAnswer, file: string): Place[] {
  if (run.status === "failed") return placesIn(run.error, file, "error");
  const warnings = run.status === "ready" ? run.value?.report.warnings : undefined;
  return placesIn(warnings?.join("\n") ?? "", file, "warning");
}
