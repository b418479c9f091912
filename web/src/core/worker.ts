import { type Core, startCore } from "./core";
import { LeaseHolder } from "./lease";
import { prepareOpening } from "./opening";
import type { FromWorker, News, ToWorker } from "./protocol";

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
  const onNews = (news: News): void => {
    lease?.throwIfRevoked();
    if (news.round || news.phase !== lastPhase) send({ news });
    lastPhase = news.phase;
  };
  try {
    if (!core) throw new Error("the core was not sent");
    const ask = await core;
    lease?.beginWork();
    const reply = ask(data.method, data.request, onNews);
    if (data.opening && !reply.failure) reply.prepared = prepareOpening(ask, data.opening);
    send({ reply });
  } catch (error) {
    const message = `The solver crashed, most likely for lack of memory (${String(error).slice(0, 120)}).`;
    send({ reply: { failure: { kind: "crash", message } } });
  }
});
