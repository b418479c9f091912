import { type Core, startCore } from "./core";
import type { FromWorker, ToWorker } from "./protocol";

let core: Promise<Core> | undefined;

function send(message: FromWorker): void {
  postMessage(message);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    core = startCore(data.module);
    return;
  }
  let lastPhase = "";
  const onProgress = (phase: string): void => {
    if (phase !== lastPhase) send({ phase });
    lastPhase = phase;
  };
  try {
    if (!core) throw new Error("the core was not sent");
    send({ reply: (await core)(data.method, data.request, onProgress) });
  } catch (error) {
    const message = `The solver crashed, most likely for lack of memory (${String(error).slice(0, 120)}).`;
    send({ reply: { failure: { kind: "crash", message } } });
  }
});
