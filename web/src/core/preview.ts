import type { Core } from "./core";
import type { Preview, PreviewRequest } from "./protocol";

/** What the page needs to draw a new answer, and no more. Asked for in turn, each part would wait behind a frame. */
export function previewOf(core: Core, { seed, overlay, route }: PreviewRequest): Preview | undefined {
  const start = core("start", { seed }).value;
  if (!start || start.task === null) return undefined;
  const view = core("view", { focus: start, task: null, overlay, steps: 0 });
  if (view.failure) return undefined;
  return { start, overlay, numbers: view.numbers, route: route ? core("route", {}).value : undefined };
}
