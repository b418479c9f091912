import { effect } from "@preact/signals";
import { options } from "preact";
import { isPainting } from "../state/store";

/** In milliseconds. */
const pauseWhilePainting = 40;

/** During a stroke the panels are rendered less often, which leaves the frames to the map and the cores to the solver. */
export function paceRendering(): void {
  let waiting: { render: () => void; timer: ReturnType<typeof setTimeout> } | undefined;
  const flush = (): void => {
    if (!waiting) return;
    clearTimeout(waiting.timer);
    queueMicrotask(waiting.render);
    waiting = undefined;
  };
  options.debounceRendering = (render) => {
    if (isPainting.peek()) waiting ??= { render, timer: setTimeout(flush, pauseWhilePainting) };
    else queueMicrotask(render);
  };
  effect(() => {
    if (!isPainting.value) flush();
  });
}
