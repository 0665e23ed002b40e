import { strFromU8 } from "fflate";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";

import { useAnswer } from "../engine/useAnswer";
import type { Job } from "../protocol";
import { Editor } from "../widgets/Editor";
import { Outcome } from "../widgets/Outcome";
import { Takeaway } from "../widgets/Takeaway";

function Listing({ bytes }: { bytes: Uint8Array }): JSX.Element {
  const text = useMemo(() => strFromU8(bytes), [bytes]);
  const [reveal, setReveal] = useState<{ offset: number }>();
  const phases = [1, 2, 3, 4, 5, 6, 7]
    .map((number) => ({ name: `PP${number}`, offset: text.indexOf(`\n**** PP${number} `) + 1 }))
    .filter(({ offset }) => offset > 0);
  return (
    <section class="card">
      <div class="buttons">
        What each subprogram prints. Go to:
        {[{ name: "Inputs", offset: 0 }, ...phases].map(({ name, offset }) => (
          <button onClick={() => setReveal({ offset })}>{name}</button>
        ))}
      </div>
      <Editor label="The listing" text={text} reveal={reveal} />
    </section>
  );
}

export function ListingTab({ job }: { job: Job }): JSX.Element {
  return (
    <Outcome answer={useAnswer("files", job)}>
      {(files) => (
        <>
          {files["listing.txt"] && <Listing bytes={files["listing.txt"]} />}
          <Takeaway job={job} fileNames={Object.keys(files)} />
        </>
      )}
    </Outcome>
  );
}
