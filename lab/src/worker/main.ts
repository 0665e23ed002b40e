// The worker: it starts the WebAssembly, and answers the page's requests in turn.
import { gunzipSync } from "fflate";
import createEngine, { type Engine } from "tercafs-engine";
import type { FromWorker, Request, ToWorker } from "../protocol";
import { buffersOf, forEngine } from "./messages";

const progressPause = 100; // milliseconds

let engine: Promise<Engine> | undefined;
let lastProgress = 0;

function send(reply: FromWorker): void {
  postMessage(reply, { transfer: buffersOf(reply) });
}

function showProgress(progress: number): void {
  if (performance.now() - lastProgress < progressPause) return;
  lastProgress = performance.now();
  send({ progress });
}

async function start(base64: string): Promise<Engine> {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  // Whatever the engine would print before it aborts, it also throws.
  return createEngine({ wasmBinary: gunzipSync(packed), showProgress, printErr: () => undefined });
}

function fatal(what: string, cause: unknown): FromWorker {
  return { error: `${what} (${cause instanceof Error ? cause.message : String(cause)})`, fatal: true };
}

function answer(started: Engine, request: Request): FromWorker {
  lastProgress = performance.now();
  try {
    return started[request.call](forEngine(request));
  } catch (cause) {
    return cause instanceof RangeError
      ? fatal(
          "This is too large or too deeply nested for the browser. The command line may manage it.",
          cause,
        )
      : fatal("The simulator broke down on this request. The command line may manage it.", cause);
  }
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if ("wasm" in data) {
    engine = start(data.wasm);
    engine.catch(() => undefined); // the first request reports it
    return;
  }
  (engine ?? Promise.reject(new Error("it was not sent"))).then(
    (started) => send(answer(started, data)),
    (cause: unknown) =>
      send(fatal("The simulator could not start. It needs a browser from 2022 or later.", cause)),
  );
};
