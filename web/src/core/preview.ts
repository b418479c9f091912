import type { Core } from "./core";
import type { FirstView, Method, Methods, Prefetched } from "./protocol";

export function keyOf<M extends Method>(method: M, request: Methods[M]["request"]): string {
  return JSON.stringify([method, request]);
}

/** The replies that the page needs to draw a new answer. Asked for in turn, each would wait behind a frame. */
export function prefetch(core: Core, { seed, overlay, steps, route }: FirstView): Prefetched {
  const run = core("run", { seed });
  const prefetched: Prefetched = new Map([[keyOf("run", { seed }), run]]);
  if (route) prefetched.set(keyOf("route", {}), core("route", {}));
  const focus = run.value?.[0]?.position;
  // Counting the visits is slow, and must not hold up the answer.
  if (!focus || focus.task === null || overlay === null || overlay === "visits") return prefetched;
  const request = { task: null, overlay, steps, focus };
  return prefetched.set(keyOf("view", request), core("view", request));
}
