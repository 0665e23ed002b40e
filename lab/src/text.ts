export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The commands' messages begin in lower case and have no full stop. */
export function sentence(text: string): string {
  const capital = /^[a-z]+ [a-z]/.test(text) && /^(the|an?|no|this|it|stopped|some|every) /.test(text);
  const begun = capital ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  return /[.?^]$/.test(text) ? begun : `${begun}.`;
}

/** A number without the noise of binary fractions, and with an exponent in place of a row of zeros. */
export function plainNumber(value: number, digits = 12): string {
  const rounded = Number(value.toPrecision(digits));
  const short = rounded.toExponential().replace("e+", "e");
  return /0{5}/.test(String(rounded)) && short.length < String(rounded).length ? short : String(rounded);
}

/** With commas between the thousands, as a count of animals is written. */
export function withThousands(value: number): string {
  const isPlain = value >= 1000 && value < 1e9;
  return isPlain ? value.toLocaleString("en-US", { maximumSignificantDigits: 12 }) : plainNumber(value);
}

export function withoutThousands(text: string): string {
  return /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text.trim()) ? text.replaceAll(",", "") : text;
}

/** Also takes a decimal comma, unless it could be a thousands separator. */
export function readNumber(text: string): number | undefined {
  const typed = text.trim().replace("−", "-");
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(typed)) return undefined;
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(typed)) return undefined;
  const value = Number(typed.replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}
