import type { Request } from "../protocol";

/** A request's argument as the engine takes it. */
export function forEngine({ argument }: Request): unknown {
  if (argument === null || typeof argument !== "object" || !("command" in argument)) return argument;
  const files = Object.entries(argument.files).map(([name, content]) => ({
    name,
    bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
  }));
  return { ...argument, files };
}

/** Those of every typed array in a reply, which can move to the page without a copy. */
export function buffersOf(value: unknown, buffers: ArrayBuffer[] = []): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) buffers.push(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value !== null)
    for (const part of Object.values(value)) buffersOf(part, buffers);
  return buffers;
}
