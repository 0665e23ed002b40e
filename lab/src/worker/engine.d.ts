// The module that emscripten makes of lab/engine. The bundler finds it in the build folder.
declare module "tercafs-engine" {
  type Call = keyof import("../protocol").Calls;
  type Reply = Exclude<import("../protocol").FromWorker, { progress: number }>;

  /** Each call takes its argument of `Calls`, but a job has its files as a list of names and bytes. */
  export type Engine = Record<Call, (argument: unknown) => Reply>;

  export default function createEngine(settings: {
    wasmBinary: Uint8Array;
    showProgress: (done: number) => void;
    printErr: (text: string) => void;
  }): Promise<Engine>;
}
