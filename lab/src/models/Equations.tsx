import type { ComponentChildren, JSX } from "preact";

import type { ModelDescription } from "../protocol";

const MOST_SHOWN = 30;
const SIGNS = new Map([
  ["*", "\u2009·\u2009"],
  ["-", "−"],
]);

/** A formula as a book would set it, with the variables picked out. */
function typeset(formula: string, variables: Set<string>): ComponentChildren {
  const tokens = formula.match(/\d+\.?\d*(e[-+]?\d+)?|[a-z_]\w*|\^[\w.]+(?![\w.([])|->|./gi) ?? [];
  return tokens.map((token) => {
    if (token.length > 1 && token.startsWith("^")) return <sup>{typeset(token.slice(1), variables)}</sup>;
    if (variables.has(token.toLowerCase())) return <var>{token}</var>;
    return SIGNS.get(token) ?? token;
  });
}

export function Equations({ model }: { model: ModelDescription }): JSX.Element {
  const variables = new Set(model.variables.map(({ name }) => name.toLowerCase()));
  const hidden = model.equations.length - MOST_SHOWN;
  return (
    <section class="card about-model">
      <div>
        <h2>{model.title}</h2>
        <p class="hint">{model.about.join(" ")}</p>
      </div>
      <dl class="equations" aria-label="Equations">
        {model.equations.slice(0, MOST_SHOWN).map(({ left, right }) => (
          <div>
            <dt>{left}</dt>
            <dd>{left ? <>= {typeset(right, variables)}</> : <code>{right}</code>}</dd>
          </div>
        ))}
      </dl>
      {hidden > 0 && <p class="hint">The editor shows {hidden} more.</p>}
    </section>
  );
}
