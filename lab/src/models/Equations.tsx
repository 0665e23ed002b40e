import type { ComponentChildren, JSX } from "preact";

import type { ModelDescription } from "../protocol";

const MOST_SHOWN = 30;
const SIGNS = new Map([
  ["*", "\u2009·\u2009"],
  ["-", "−"],
]);

/** A formula as a book would set it, with the variables picked out. */
function typeset(formula: string, variables: Set<string>): ComponentChildren {
  const squared = formula.replace(/(?<![\w.]|[/^]\s*)([a-z]\w*)\*\1(?![\w^([])/gi, "$1^2");
  if (/\^[\w.]+\s*\^/.test(formula)) return formula; // a power of a power would read as one number
  const tokens = squared.match(/\d+\.?\d*(e[-+]?\d+)?|[a-z_]\w*|\^[\w.]+(?![\w.([])|->|./gi) ?? [];
  return tokens.map((token) => {
    if (token.length > 1 && token.startsWith("^")) return <sup>{typeset(token.slice(1), variables)}</sup>;
    if (variables.has(token.toLowerCase())) return <var>{token}</var>;
    return SIGNS.get(token) ?? token;
  });
}

export function Equations({ model }: { model: ModelDescription }): JSX.Element {
  const variables = new Set(model.variables.map(({ name }) => name.toLowerCase()));
  // A start that is a plain number belongs to its slider.
  const equations = model.equations.filter(
    ({ left, right }) => !left.endsWith("(0)") || Number.isNaN(Number(right)),
  );
  const hidden = equations.length - MOST_SHOWN;
  return (
    <section class="card about-model">
      <div>
        <h2>{model.title}</h2>
        <p class="hint">{model.about.join(" ")}</p>
      </div>
      <dl class="equations" aria-label="Equations">
        {equations.slice(0, MOST_SHOWN).map(({ left, right }) => (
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
