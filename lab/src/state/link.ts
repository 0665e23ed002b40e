// A state as the part of an address after "#": the format's version, a dot, and zipped JSON.
import { Unzlib, strToU8, zlibSync } from "fflate";

import { fromBase64, toBase64 } from "./base64";
import { type Preset, type State, completed } from "./schema";

const PREFIX = "1.";
/** Browsers refuse longer addresses. */
const MOST_LINK = 1_000_000;
/** Zipping more would stall the page. */
const MOST_JSON = 3_000_000;

/** Undefined if the state is too large for an address. */
export function linkOf(state: State): string | undefined {
  if ((state.data.file?.bytes.length ?? 0) > MOST_JSON) return undefined;
  const json = strToU8(
    JSON.stringify(state, (_, value: unknown) => (value instanceof Uint8Array ? toBase64(value) : value)),
  );
  if (json.length > MOST_JSON) return undefined;
  const link = PREFIX + toBase64(zlibSync(json));
  return link.length <= MOST_LINK ? link : undefined;
}

/** Piece by piece, since a short link could unzip to gigabytes. */
function unzipped(bytes: Uint8Array): string {
  const PIECE = 4096;
  const decoder = new TextDecoder();
  let text = "";
  const stream = new Unzlib((piece, final) => (text += decoder.decode(piece, { stream: !final })));
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    if (text.length > MOST_JSON) throw new Error("too large");
  }
  return text;
}

/** Throws an Error for the user if the link is not whole. */
export function stateOf(link: string): State {
  if (/^\d+\./.test(link) && !link.startsWith(PREFIX))
    throw new Error("This link was made by a newer lab than this one, so it was not opened.");
  try {
    return completed(JSON.parse(unzipped(fromBase64(link.slice(PREFIX.length)))) as Preset);
  } catch (cause) {
    throw new Error("This link is damaged or cut short, so it was not opened.", { cause });
  }
}
