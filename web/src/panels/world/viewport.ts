import { computed, signal } from "@preact/signals";
import type { CellWindow, Point } from "../../drawing/painter";
import { centreOf } from "../../scenario/grid";
import { changeView, grid, lookAt } from "../../state/store";

// Which part of the grid the canvas shows.

const largestCell = 160;
const margin = 2;

export const canvasSize = signal<Point>([0, 0]);
const rows = computed(() => grid.value?.rows ?? 1);
const columns = computed(() => grid.value?.columns ?? 1);

const chosenCamera = lookAt("camera");

const fittingPixels = computed(() => {
  const [width, height] = canvasSize.value;
  const pixels = Math.min(largestCell, (width - 2 * margin) / columns.value, (height - 2 * margin) / rows.value);
  return pixels >= 8 ? Math.floor(pixels) : Math.max(pixels, 0.1);
});

const allowedZoom = (zoom: number): number => Math.max(1, Math.min(zoom, (1.5 * largestCell) / fittingPixels.value));
const camera = computed(() => ({
  zoom: allowedZoom(chosenCamera.value?.zoom ?? 1),
  centre: chosenCamera.value?.centre ?? ([0, 0] satisfies Point),
}));

export const cellPixels = computed(() => fittingPixels.value * camera.value.zoom);
export const isZoomed = computed(() => camera.value.zoom > 1);

/** Where the grid's top left corner lies on the canvas. The grid never leaves the view. */
export const origin = computed((): Point => {
  const along = (axis: 0 | 1, cells: number): number => {
    const [room, extent] = [canvasSize.value[axis], cells * cellPixels.value];
    const wanted = room / 2 - camera.value.centre[axis] * cellPixels.value;
    return Math.round(
      extent <= room ? (room - extent) / 2 : Math.min(margin, Math.max(room - extent - margin, wanted)),
    );
  };
  return [along(0, columns.value), along(1, rows.value)];
});

/** From the canvas to cells. */
export function gridPoint([x, y]: Point): Point {
  return [(x - origin.value[0]) / cellPixels.value, (y - origin.value[1]) / cellPixels.value];
}

export const visibleCells = computed((): CellWindow => {
  const [[left, top], [right, bottom]] = [gridPoint([0, 0]), gridPoint(canvasSize.value)];
  return {
    top: Math.max(0, Math.floor(top)),
    left: Math.max(0, Math.floor(left)),
    bottom: Math.min(rows.value, Math.ceil(bottom)),
    right: Math.min(columns.value, Math.ceil(right)),
  };
});

export function nearestCell(point: Point): number {
  const [x, y] = gridPoint(point);
  const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(value)));
  return within(y, rows.value) * columns.value + within(x, columns.value);
}

export function cellAt(point: Point): number | null {
  const [x, y] = gridPoint(point);
  return x >= 0 && y >= 0 && x < columns.value && y < rows.value ? nearestCell(point) : null;
}

function middle(): Point {
  return [canvasSize.value[0] / 2, canvasSize.value[1] / 2];
}

/** Zooms by `factor`, and brings what was at `from` on the canvas to `to`. */
export function moveView(factor: number, from = middle(), to = from): void {
  const zoom = allowedZoom(camera.value.zoom * factor);
  const [[x, y], [middleX, middleY], pixels] = [gridPoint(from), middle(), fittingPixels.value * zoom];
  const centre: Point = [x + (middleX - to[0]) / pixels, y + (middleY - to[1]) / pixels];
  changeView({ camera: zoom > 1 ? { zoom, centre } : undefined });
}

export function fitView(): void {
  changeView({ camera: undefined });
}

export function reveal(cell: number): void {
  if (!grid.value || !isZoomed.value) return;
  const [x, y] = centreOf(grid.value, cell);
  const { top, left, bottom, right } = visibleCells.value;
  if (x < left + 1 || x > right - 1 || y < top + 1 || y > bottom - 1)
    changeView({ camera: { ...camera.value, centre: [x, y] } });
}
