import { embedded } from "../embedded";
import type { Calls, FromWorker, Request, ToWorker } from "../protocol";

export type Argument<K extends keyof Calls> = Parameters<Calls[K]>[0];
export type Result<K extends keyof Calls> = ReturnType<Calls[K]>;

export interface AskOptions {
  /** Says that the answer is no longer wanted. One that is nearly ready may still come. */
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
  /** Tasks with the same key have the same answer, so one reply serves all that are waiting. */
  key?: string;
}

interface Task extends AskOptions {
  request: Request;
  resolve: (answer: unknown) => void;
  reject: (error: Error) => void;
}

export class Abandoned extends Error {}

/** Unwanted work may go on this long, since stopping it means starting a new worker. */
const GRACE_MS = 400;

let workerAddress: string | undefined;

/** A worker that holds the C++ and does one task at a time. */
export class Engine {
  private worker?: Worker;
  private running?: Task;
  private runningSince = 0;
  private waiting: Task[] = [];

  ask<K extends keyof Calls>(call: K, argument: Argument<K>, options: AskOptions = {}): Promise<Result<K>> {
    return new Promise((resolve, reject) => {
      const task = { ...options, request: { call, argument }, resolve, reject } as Task;
      if (options.signal?.aborted) throw new Abandoned();
      options.signal?.addEventListener("abort", () => this.abandon(task), { once: true });
      this.waiting.push(task);
      this.startNext();
    });
  }

  private startWorker(): Worker {
    workerAddress ??= URL.createObjectURL(
      new Blob([JSON.parse(embedded("worker")) as string], { type: "text/javascript" }),
    );
    const worker = new Worker(workerAddress);
    worker.onmessage = (event: MessageEvent<FromWorker>) => this.receive(event.data);
    worker.onerror = (event) =>
      this.receive({
        error: `This browser could not run the simulator. ${event.message || ""}`,
        fatal: true,
      });
    worker.postMessage({ wasm: embedded("wasm") } satisfies ToWorker);
    return worker;
  }

  private stopWorker(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.runningSince = performance.now();
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.running.request);
  }

  private receive(reply: FromWorker): void {
    const task = this.running;
    if ("progress" in reply) {
      task?.onProgress?.(reply.progress);
      return;
    }
    if ("error" in reply && reply.fatal) this.stopWorker();
    const twins = this.waiting.filter(({ key }) => key !== undefined && key === task?.key);
    this.waiting = this.waiting.filter((other) => !twins.includes(other));
    this.running = undefined;
    this.startNext();
    for (const each of [task, ...twins]) {
      if ("error" in reply) each?.reject(new Error(reply.error));
      else each?.resolve(reply.answer);
    }
  }

  private abandon(task: Task): void {
    if (this.waiting.includes(task)) {
      this.waiting = this.waiting.filter((other) => other !== task);
      task.reject(new Abandoned());
    }
    if (task !== this.running) return;
    setTimeout(
      () => {
        if (task !== this.running) return;
        this.stopWorker();
        this.running = undefined;
        task.reject(new Abandoned());
        this.startNext();
      },
      this.runningSince + GRACE_MS - performance.now(),
    );
  }
}
