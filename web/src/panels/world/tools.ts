import { computed, signal } from "@preact/signals";
import type { Grid } from "../../scenario/grid";
import { tileAt } from "../../scenario/grid";
import { type Brush, type BrushKind, paint } from "../../scenario/painting";
import { floodCells, lineCells, rectangleCells } from "../../scenario/shapes";
import { isEmbedded } from "../../state/arrangement";
import { toPlace } from "../../state/importing";
import { isNarrow } from "../../state/preferences";
import { editWorld, labels } from "../../state/store";

export type Tool = BrushKind | "look" | "fence";
export type Shape = "free" | "rectangle" | "fill";

// On a phone, a swipe should scroll the page and not build a wall, until the user asks to edit.
export const hasTappedEdit = signal(false);
export const canPaint = computed(() => !isEmbedded.value && (!isNarrow.value || hasTappedEdit.value));
export const chosenTool = signal<Tool>("wall");
export const tool = computed((): Tool => {
  if (toPlace.value) return toPlace.value === "start" ? "start" : "label";
  return canPaint.value ? chosenTool.value : "look";
});
export const shape = signal<Shape>("free");
export const settings = signal<Omit<Brush, "kind" | "label">>({
  cost: 5,
  slip: 0.5,
  wind: { to: "right", chance: 0.5 },
  chase: 0.4,
  addsStart: false,
});

const usualLabels: Partial<Record<Tool, string>> = { pickup: "key", door: "key", mover: "ghost", route: "guard" };
const chosenLabels = signal<Partial<Record<Tool, string>>>({});

/** Each tool remembers its own label. One that the world lacks is declared by painting with it. */
export const brushLabel = computed(() => {
  const chosen = toPlace.value === "goal" ? "goal" : chosenLabels.value[tool.value];
  return chosen !== undefined && labels.value.includes(chosen)
    ? chosen
    : (usualLabels[tool.value] ?? labels.value[0] ?? "goal");
});

export const usesLabel = computed(() => tool.value === "label" || tool.value in usualLabels);
export const usesShape = computed(
  () =>
    !toPlace.value &&
    !["look", "mover", "route", "fence", "teleport"].includes(tool.value) &&
    (tool.value !== "start" || settings.value.addsStart),
);

export function chooseLabel(label: string): void {
  if (!usesLabel.value) chosenTool.value = "label";
  chosenLabels.value = { ...chosenLabels.value, [tool.value]: label };
}

/** One drag of the brush. Each extension repaints from the world as it was, so a rectangle can shrink again. */
export class Stroke {
  readonly #brush: Brush;
  readonly #shape = usesShape.value ? shape.value : "free";
  readonly #onlyWalls: boolean;
  readonly #path: number[];

  constructor(
    private readonly grid: Grid,
    kind: BrushKind,
    private readonly first: number,
  ) {
    // Beginning on a wall takes walls away, as in most map editors.
    const removes = kind === "wall" && tileAt(grid, first).wall;
    this.#onlyWalls = Boolean(removes);
    this.#brush = { ...settings.value, kind: removes ? "erase" : kind, label: brushLabel.value };
    this.#path = [first];
    this.#apply();
  }

  extend(cell: number): void {
    const last = this.#path.at(-1) ?? this.first;
    if (cell === last || this.#shape === "fill") return;
    for (const next of lineCells(this.grid, last, cell)) {
      // Going back along a route shortens it.
      if (this.#brush.kind === "route" && next === this.#path.at(-2)) this.#path.pop();
      else this.#path.push(next);
    }
    this.#apply();
  }

  /** Takes the stroke back, as when it turns out to be the first finger of a pinch. */
  abandon(): void {
    editWorld(this.grid.world, this);
  }

  #apply(): void {
    const { grid, first } = this;
    const cells =
      this.#shape === "fill"
        ? floodCells(grid, first)
        : this.#shape === "rectangle"
          ? rectangleCells(grid, first, this.#path.at(-1) ?? first)
          : this.#path;
    editWorld(
      paint(grid.world, this.#brush, this.#onlyWalls ? cells.filter((cell) => tileAt(grid, cell).wall) : cells),
      this,
    );
  }
}
