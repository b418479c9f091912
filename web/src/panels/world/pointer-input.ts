import type { Point } from "../../drawing/painter";
import { isDriving } from "../../state/driving";
import { inspectedSpot } from "../../state/scene";
import { grid, isPainting } from "../../state/store";
import { FenceStroke } from "./fence-stroke";
import { Stroke, tool } from "./tools";
import { cellAt, gridPoint, isZoomed, moveView, nearestCell } from "./viewport";

/** Painting, panning and zooming by mouse, pen and touch. Returns the function that stops it. */
export function listenToPointers(surface: HTMLElement): () => void {
  const pressed = new Map<number, Point>();
  let stroke: Stroke | FenceStroke | null = null;
  const pointOf = (event: MouseEvent): Point => {
    const box = surface.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };

  const endStroke = (): void => {
    stroke = null;
    isPainting.value = false;
  };

  const press = (event: PointerEvent): void => {
    // A field that is being typed in, such as a new label's name, counts before the stroke begins.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pointOf(event));
    stroke?.abandon();
    endStroke();
    const cell = cellAt(pointOf(event));
    const kind = tool.value;
    const paints = pressed.size === 1 && event.button !== 1 && !isDriving.value && kind !== "look";
    isPainting.value = paints && cell !== null;
    inspectedSpot.value = paints ? null : cell;
    if (!paints || cell === null || !grid.value) return;
    const erases = event.button === 2;
    stroke =
      kind === "fence"
        ? new FenceStroke(grid.value, gridPoint(pointOf(event)), erases || undefined)
        : new Stroke(grid.value, erases ? "erase" : kind, cell);
  };

  const move = (event: PointerEvent): void => {
    const [from, to] = [pressed.get(event.pointerId), pointOf(event)];
    if (!from) {
      inspectedSpot.value = cellAt(to);
      return;
    }
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    pressed.set(event.pointerId, to);
    if (stroke instanceof FenceStroke) stroke.extend(gridPoint(to));
    else if (stroke) stroke.extend(nearestCell(to));
    else if (!other) moveView(1, from, to);
    else {
      const spread = ([x, y]: Point): number => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      const between = ([x, y]: Point): Point => [(x + other[0]) / 2, (y + other[1]) / 2];
      moveView(spread(to) / spread(from), between(from), between(to));
    }
  };

  const release = (event: PointerEvent): void => {
    pressed.delete(event.pointerId);
    endStroke();
  };

  const leave = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") inspectedSpot.value = null;
  };

  const wheel = (event: WheelEvent): void => {
    const zooms = event.ctrlKey || event.metaKey;
    if (!zooms && !isZoomed.value) return;
    event.preventDefault();
    const [x, y] = pointOf(event);
    if (zooms) moveView(2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100), [x, y]);
    else moveView(1, [x, y], [x - event.deltaX, y - event.deltaY]);
  };

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  surface.addEventListener("pointerdown", press, options);
  surface.addEventListener("pointermove", move, options);
  surface.addEventListener("pointerup", release, options);
  surface.addEventListener("pointercancel", release, options);
  surface.addEventListener("pointerleave", leave, options);
  surface.addEventListener("wheel", wheel, options);
  surface.addEventListener("contextmenu", (event) => event.preventDefault(), options);
  return () => {
    listening.abort();
    endStroke();
  };
}
