import type { JSX } from "preact";

import { embedded } from "./embedded";
import { Fold } from "./widgets/Fields";

function Licences(): JSX.Element {
  const licences = JSON.parse(embedded("licences")) as { name: string; text: string }[];
  return (
    <>
      {licences.map(({ name, text }) => (
        <Fold title={name}>{() => <pre>{text}</pre>}</Fold>
      ))}
    </>
  );
}

export function AboutView(props: { version: string }): JSX.Element {
  return (
    <div class="page prose">
      <h2>About the lab</h2>
      <p>
        In 1970 R. R. Tercafs published a FORTRAN model of two carnivores and four herbivores that move
        between two climate zones. This page runs our rebuilding of it, beside the textbook models that he
        argued against.
      </p>
      <h3>A reconstruction</h3>
      <p>
        The equations and the inputs marked “Table 1” are the paper's. The climate, the starting counts and
        the animals' tolerances are marked “assumed”, because the paper does not print them. We have seen
        neither the 1970 program nor its curves, so no figure here is a 1970 result.
      </p>
      <h3>Sharing your work</h3>
      <p>
        The page is one file. It works offline and sends nothing anywhere, so you can copy it to a class. Its
        address holds all your settings and files: a bookmark keeps them, and the part from “#” on repeats
        them in any copy of the page.
      </p>
      <h3>The program</h3>
      <p>
        The page holds the same C++ as the command <code>tercafs</code>, version {props.version}. Under each
        result stands the command line that gives it. The command also sweeps over many values, and has no
        limit of the browser's on size.
      </p>
      <Fold title="Libraries in this page, and their licences">{() => <Licences />}</Fold>
    </div>
  );
}
