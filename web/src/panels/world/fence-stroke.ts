import type { Point } from "../../drawing/painter";
import { type Corner, type Fence, fenceBetween, hasFence, withFences, withoutFences } from "../../scenario/fences";
import type { Grid } from "../../scenario/grid";
import { editWorld } from "../../state/store";

/** In cells. A drag must come this near to a corner to turn there, so a shaky hand draws a straight wall. */
const cornerReach = 0.35;

/** One drag along the grid's lines. Beginning on a thin wall takes them away. Points are in cells. */
export class FenceStroke {
  readonly #fences: Fence[] = [];
  #corner: Corner;
  #applied = 0;

  constructor(
    private readonly grid: Grid,
    [x, y]: Point,
    private removes: boolean | undefined,
  ) {
    const [cornerX, cornerY] = this.#nearestCorner([x, y]);
    this.#corner = [cornerX, cornerY];
    // On a corner it is not yet clear which line is meant.
    if (Math.hypot(x - cornerX, y - cornerY) < cornerReach / 2) return;
    const isUpright = Math.abs(x - cornerX) < Math.abs(y - cornerY);
    this.#add(isUpright ? [cornerX, cornerY + Math.sign(y - cornerY)] : [cornerX + Math.sign(x - cornerX), cornerY]);
    this.#apply();
  }

  extend(point: Point): void {
    const [toX, toY] = this.#nearestCorner(point);
    if (Math.hypot(point[0] - toX, point[1] - toY) > cornerReach) return;
    while (this.#corner[0] !== toX || this.#corner[1] !== toY) {
      const [x, y] = this.#corner;
      const next: Corner =
        Math.abs(toX - x) > Math.abs(toY - y) ? [x + Math.sign(toX - x), y] : [x, y + Math.sign(toY - y)];
      this.#add(next);
      this.#corner = next;
    }
    this.#apply();
  }

  abandon(): void {
    editWorld(this.grid.world, this);
  }

  #nearestCorner([x, y]: Point): Corner {
    const within = (value: number, most: number): number => Math.max(0, Math.min(most, Math.round(value)));
    return [within(x, this.grid.columns), within(y, this.grid.rows)];
  }

  #add(to: Corner): void {
    const fence = fenceBetween(this.grid, this.#corner, to);
    if (!fence) return;
    this.removes ??= hasFence(this.grid, fence);
    this.#fences.push(fence);
  }

  #apply(): void {
    if (this.#fences.length === this.#applied) return;
    this.#applied = this.#fences.length;
    editWorld((this.removes ? withoutFences : withFences)(this.grid.world, this.#fences), this);
  }
}
