import { type Core, startCore } from "./core";
import { LeaseHolder } from "./lease";
import { previewOf } from "./preview";
import type { FromWorker, Progress, ToWorker } from "./protocol";

let core: Promise<Core> | undefined;
let lease: LeaseHolder | undefined;

function send(message: FromWorker): void {
  postMessage(message);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    core = startCore(data.module);
    lease = new LeaseHolder(data.lease);
    return;
  }
  let lastPhase: string | undefined;
  const onProgress = (progress: Progress): void => {
    lease?.throwIfRevoked();
    if (progress.phase === undefined || progress.phase !== lastPhase) send({ progress });
    lastPhase = progress.phase;
  };
  try {
    if (!core) throw new Error("the core was not sent");
    const ask = await core;
    lease?.beginWork();
    const reply = ask(data.method, data.request, onProgress);
    if (data.preview && !reply.failure) reply.preview = previewOf(ask, data.preview);
    send({ reply });
  } catch (error) {
    const message = `The solver crashed, most likely for lack of memory (${String(error).slice(0, 120)}).`;
    send({ reply: { failure: { kind: "crash", message } } });
  }
});
