// What a user can take from a run: its command line, and the files that it reads and writes.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import { commandLine } from "../engine/options";
import { saveFile } from "../figures/save";
import type { Job } from "../protocol";
import { Outcome } from "./Outcome";

function save(name: string, content: string | Uint8Array): void {
  const type = name.endsWith(".csv") ? "text/csv" : "application/octet-stream";
  saveFile(name, typeof content === "string" ? content : new Uint8Array(content), type);
}

export function CopyButton(props: { label: string; text: () => string }): JSX.Element {
  const [said, setSaid] = useState("");
  const copy = async () => {
    const text = props.text();
    try {
      await navigator.clipboard.writeText(text);
      setSaid("Copied");
      setTimeout(() => setSaid(""), 1500);
    } catch {
      window.prompt("The browser keeps its clipboard from this page. Copy it from here:", text);
    }
  };
  return (
    <button aria-live="polite" onClick={() => void copy()}>
      {said || props.label}
    </button>
  );
}

export function Command({ job }: { job: Job }): JSX.Element {
  const line = commandLine(job);
  return (
    <div class="command">
      <code>{line}</code>
      <CopyButton label="Copy" text={() => line} />
    </div>
  );
}

export function Takeaway(props: { job: Job; fileNames: string[]; others?: Job[] }): JSX.Element {
  // A report is made without its files, so saving one runs the job again.
  const [wanted, setWanted] = useState<{ name: string; job: Job }>();
  const files = useAnswer("files", wanted?.job);
  useLayoutEffect(() => {
    const content = wanted && files.status === "ready" && files.value?.[wanted.name];
    if (!wanted || !content) return;
    save(wanted.name, content);
    setWanted(undefined);
  }, [files.status, files.value]);

  const inputs = Object.entries(props.job.files);
  return (
    <section class="card takeaway">
      <h3>Save the results</h3>
      <div class="buttons">
        {props.fileNames.map((name) => (
          <button aria-label={`Save ${name}`} onClick={() => setWanted({ name, job: props.job })}>
            {name}
          </button>
        ))}
      </div>
      {wanted && <Outcome answer={files}>{() => null}</Outcome>}
      <h3>The same from the command line</h3>
      {[props.job, ...(props.others ?? [])].map((job) => (
        <Command job={job} />
      ))}
      {inputs.length > 0 && (
        <div class="buttons">
          It reads:
          {inputs.map(([name, content]) => (
            <button aria-label={`Save the input ${name}`} onClick={() => save(name, content)}>
              {name}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
