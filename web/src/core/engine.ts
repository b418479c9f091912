import { grantLease, revokeLease } from "./lease";
import type { Failure, FromWorker, Method, Methods, PreviewRequest, Progress, Reply, ToWorker } from "./protocol";

/** These take about a millisecond, which is less than waiting to hear so. */
const briefMethods: Method[] = ["compare", "drive"];

interface Job {
  method: Method;
  began: number;
  finished: Promise<unknown>;
  finish: (reply: Reply<Method>) => void;
  onProgress?: (progress: Progress) => void;
}

/** The core in a worker. Requests are answered in order, and every one is answered, whatever becomes of the worker. */
export class Engine {
  #worker: Promise<Worker> | undefined;
  /** The worker once it has started. A request then leaves at once, and waits for no rendering. */
  #ready: Worker | undefined;
  #lease: string | undefined;
  #jobs: Job[] = [];
  #unsent: ToWorker[] = [];

  constructor(private readonly launch: (lease: string) => Promise<Worker>) {}

  ask<M extends Method>(
    method: M,
    request: Methods[M]["request"],
    onProgress?: (progress: Progress) => void,
    preview?: PreviewRequest,
  ): Promise<Reply<M>> {
    let finish: Job["finish"] = () => {};
    const finished = new Promise<Reply<Method>>((resolve) => {
      finish = resolve;
    });
    this.#jobs.push({ method, began: performance.now(), finished, finish, onProgress });
    const message: ToWorker = { method, request, preview };
    this.#worker ??= this.#start();
    if (this.#ready) this.#ready.postMessage(message);
    else this.#unsent.push(message);
    return finished as Promise<Reply<M>>;
  }

  /** A busy worker hears no message, so the only way to stop it is to replace it. The last answer goes with it. */
  stop(failure: Failure = { kind: "stopped", message: "Stopped." }): void {
    this.#worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    if (this.#lease) revokeLease(this.#lease);
    this.#worker = this.#ready = this.#lease = undefined;
    this.#unsent = [];
    for (const job of this.#jobs.splice(0)) job.finish({ failure });
  }

  get isBusy(): boolean {
    return this.#longJob() !== undefined;
  }

  /** Waits for the present work, but stops it once it has run for `graceMilliseconds` milliseconds. */
  async clear(graceMilliseconds: number): Promise<void> {
    const first = this.#longJob();
    if (!first) return;
    const timer = setTimeout(() => this.stop(), first.began + graceMilliseconds - performance.now());
    await this.#jobs.at(-1)?.finished;
    clearTimeout(timer);
  }

  #longJob(): Job | undefined {
    return this.#jobs.find(({ method }) => !briefMethods.includes(method));
  }

  #start(): Promise<Worker> {
    this.#lease = grantLease();
    const started = this.launch(this.#lease);
    const crash = (message: string): void => {
      if (this.#worker === started) this.stop({ kind: "crash", message });
    };
    started.then(
      (worker) => {
        if (this.#worker !== started) return;
        this.#ready = worker;
        for (const message of this.#unsent.splice(0)) worker.postMessage(message);
        worker.onerror = () => crash("The solver crashed.");
        worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
          if (this.#worker !== started) return;
          if ("progress" in data) this.#jobs[0]?.onProgress?.(data.progress);
          else if (data.reply.failure?.kind === "crash") crash(data.reply.failure.message);
          else this.#jobs.shift()?.finish(data.reply);
        };
      },
      (error: unknown) => crash(`The solver could not be loaded (${String(error)}).`),
    );
    return started;
  }
}
