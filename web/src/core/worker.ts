import { type Core, startCore } from "./core";
import type { FromWorker, News, ToWorker } from "./protocol";

let core: Promise<Core> | undefined;

function send(message: FromWorker): void {
  postMessage(message);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    core = startCore(data.module);
    return;
  }
  let lastPhase: string | undefined;
  const onNews = (news: News): void => {
    if (news.round || news.phase !== lastPhase) send({ news });
    lastPhase = news.phase;
  };
  try {
    if (!core) throw new Error("the core was not sent");
    send({ reply: (await core)(data.method, data.request, onNews) });
  } catch (error) {
    const message = `The solver crashed, most likely for lack of memory (${String(error).slice(0, 120)}).`;
    send({ reply: { failure: { kind: "crash", message } } });
  }
});
