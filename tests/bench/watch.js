/**
 * Runs in the page, before it. It notes when the pressed pointer moved, and when each frame with a new policy was done:
 * the first in which the map is drawn after a solver's reply, a draft or an answer. `covers` counts the moves that were
 * made before that was asked for.
 */
export function watchPainting() {
  const watch = { moves: [], policies: [], tasks: [] };
  globalThis.watch = watch;
  for (const type of ["pointerdown", "pointermove"])
    addEventListener(type, (event) => event.buttons > 0 && watch.moves.push(event.timeStamp), true);

  const undrawn = [];
  const requestsOf = new WeakMap();
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (!requestsOf.has(this)) requestsOf.set(this, []);
    const requests = requestsOf.get(this);
    if (message.module) {
      this.addEventListener("message", ({ data: { reply } }) => {
        const { method, covers } = (reply && requests.shift()) ?? {};
        if ((method === "solve" || method === "draft") && reply.value)
          undrawn.push({ covers, solving: reply.milliseconds, isDraft: method === "draft" });
      });
    } else requests.push({ method: message.method, covers: watch.moves.length });
    post.call(this, message, ...rest);
  };

  // A message that is sent from within a frame arrives when the frame has been laid out and painted.
  const { port1: afterFrame, port2: inFrame } = new MessageChannel();
  afterFrame.onmessage = ({ data }) => watch.policies.push({ ...data, drawn: performance.now() });
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (...parameters) {
    if (undrawn.length > 0 && this === document.querySelector("#map canvas"))
      inFrame.postMessage(undrawn.splice(0).at(-1));
    return getContext.apply(this, parameters);
  };

  new PerformanceObserver((list) => watch.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
}
