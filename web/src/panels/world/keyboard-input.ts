import { computed, signal } from "@preact/signals";
import { withFenceToggled } from "../../scenario/fences";
import { type Grid, positionOf } from "../../scenario/grid";
import { drive, isDriving } from "../../state/driving";
import { inspectedSpot } from "../../state/scene";
import { editWorld, grid, isPainting } from "../../state/store";
import { Stroke, tool } from "./tools";
import { fitView, moveView, reveal } from "./viewport";

type Direction = "stay" | "up" | "down" | "left" | "right";

const keyDirections: Record<string, Direction> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  " ": "stay",
  Enter: "stay",
};
/** Where they lie on a number pad. */
const diagonalKeys: Record<string, string> = {
  Home: "up-left",
  PageUp: "up-right",
  End: "down-left",
  PageDown: "down-right",
};
const zoomKeys: Record<string, () => void> = {
  "+": () => moveView(1.5),
  "=": () => moveView(1.5),
  "-": () => moveView(1 / 1.5),
  "0": fitView,
};

const wantedCursor = signal(0);
const cursor = computed(() => Math.min(wantedCursor.value, (grid.value?.symbols.length ?? 1) - 1));

/** Lasts while Shift is held. */
let stroke: Stroke | null = null;

function beside(map: Grid, cell: number, direction: Direction): number {
  const [row, column] = positionOf(map, cell);
  const step = {
    stay: 0,
    up: row > 0 ? -map.columns : 0,
    down: row + 1 < map.rows ? map.columns : 0,
    left: column > 0 ? -1 : 0,
    right: column + 1 < map.columns ? 1 : 0,
  };
  return cell + step[direction];
}

export function endKeyStroke(): void {
  if (stroke) isPainting.value = false;
  stroke = null;
}

export function showCursor(): void {
  if (!isDriving.value) inspectedSpot.value = cursor.value;
}

function steer(event: KeyboardEvent, { world }: Grid): void {
  const action = keyDirections[event.key] ?? (world.moves === 8 ? diagonalKeys[event.key] : undefined);
  if (!action) return;
  event.preventDefault();
  drive(world.moves === "heading" && action === "up" ? "forward" : action);
}

export function onMapKey(event: KeyboardEvent): void {
  const map = grid.value;
  const direction = keyDirections[event.key];
  if (!map || event.ctrlKey || event.metaKey || event.altKey) {
    endKeyStroke();
    return;
  }
  zoomKeys[event.key]?.();
  if (isDriving.value) steer(event, map);
  if (isDriving.value || !direction) return;

  event.preventDefault();
  if (!event.shiftKey) endKeyStroke();
  const next = beside(map, cursor.value, direction);
  if (tool.value === "fence" && event.shiftKey) {
    editWorld(withFenceToggled(map.world, cursor.value, next));
    showCursor();
    return;
  }
  if (tool.value !== "look" && tool.value !== "fence" && (event.shiftKey || direction === "stay")) {
    isPainting.value = true;
    stroke ??= new Stroke(map, tool.value, cursor.value);
  }
  wantedCursor.value = next;
  stroke?.extend(cursor.value);
  if (!event.shiftKey) endKeyStroke();
  reveal(cursor.value);
  showCursor();
}
