import { cellOf, cellsOf, type Grid, gridOf, positionOf } from "./grid";
import type { CellPosition, GridWorld } from "./schema";

export type Fence = [CellPosition, CellPosition];
/** Where grid lines cross, as x and y. */
export type Corner = [x: number, y: number];

export function areNeighbours({ rows, columns, world }: Grid, [one, other]: Fence): boolean {
  const isOnMap = ([row, column]: CellPosition): boolean => row >= 0 && row < rows && column >= 0 && column < columns;
  const apart = (axis: 0 | 1, cells: number): number => {
    const direct = Math.abs(one[axis] - other[axis]);
    return world.wrap ? Math.min(direct, cells - direct) : direct;
  };
  return isOnMap(one) && isOnMap(other) && apart(0, rows) + apart(1, columns) === 1;
}

/** The same for both ways round. */
export function fenceKey(one: number, other: number): string {
  return `${Math.min(one, other)} ${Math.max(one, other)}`;
}

const keyOf = (grid: Grid, [one, other]: Fence): string => fenceKey(cellOf(grid, one), cellOf(grid, other));

export function fenceKeys(grid: Grid): Set<string> {
  return new Set(grid.world.fences?.map((fence) => keyOf(grid, fence)));
}

export function hasFence(grid: Grid, fence: Fence): boolean {
  return fenceKeys(grid).has(keyOf(grid, fence));
}

/** The fence along the line between neighbouring corners. At the map's edge there is one only if the map wraps. */
export function fenceBetween(grid: Grid, [fromX, fromY]: Corner, [toX, toY]: Corner): Fence | undefined {
  const [x, y] = [Math.min(fromX, toX), Math.min(fromY, toY)];
  const wrapped = ([row, column]: CellPosition): CellPosition =>
    grid.world.wrap ? [(row + grid.rows) % grid.rows, (column + grid.columns) % grid.columns] : [row, column];
  const fence: Fence = [wrapped(fromX === toX ? [y, x - 1] : [y - 1, x]), wrapped([y, x])];
  return areNeighbours(grid, fence) ? fence : undefined;
}

/** The lines that a fence is drawn on: two for one across the map's edge. */
export function linesOf(grid: Grid, [one, other]: Fence): [Corner, Corner][] {
  const isUpright = one[0] === other[0];
  const [axis, cells] = isUpright ? ([1, grid.columns] as const) : ([0, grid.rows] as const);
  const apart = Math.abs(one[axis] - other[axis]);
  const places = [
    ...(apart === 1 ? [Math.max(one[axis], other[axis])] : []),
    ...(grid.world.wrap && apart === cells - 1 ? [0, cells] : []),
  ];
  const along = one[isUpright ? 0 : 1];
  const corner = (place: number, offset: number): Corner =>
    isUpright ? [place, along + offset] : [along + offset, place];
  return places.map((place) => [corner(place, 0), corner(place, 1)]);
}

export function keepingFences(world: GridWorld, isKept: (fence: Fence) => boolean): GridWorld {
  const fences = world.fences?.filter(isKept);
  return fences?.length === world.fences?.length ? world : { ...world, fences: fences?.length ? fences : undefined };
}

export function withoutFences(world: GridWorld, gone: Fence[]): GridWorld {
  const grid = gridOf(world);
  const keys = new Set(gone.map((fence) => keyOf(grid, fence)));
  return keepingFences(world, (fence) => !keys.has(keyOf(grid, fence)));
}

/** None goes across a mover's route. */
export function withFences(world: GridWorld, fences: Fence[]): GridWorld {
  const grid = gridOf(world);
  const taken = fenceKeys(grid);
  for (const route of (world.movers ?? []).map((mover) => cellsOf(grid, mover)))
    for (const [step, cell] of route.entries()) taken.add(fenceKey(cell, route[step - 1] ?? cell));
  const added = fences.filter((fence) => taken.size < taken.add(keyOf(grid, fence)).size);
  return added.length > 0 ? { ...world, fences: [...(world.fences ?? []), ...added] } : world;
}

/** Builds the fence between two cells, or takes it away. */
export function withFenceToggled(world: GridWorld, one: number, other: number): GridWorld {
  const grid = gridOf(world);
  const fence: Fence = [positionOf(grid, one), positionOf(grid, other)];
  if (!areNeighbours(grid, fence)) return world;
  return (hasFence(grid, fence) ? withoutFences : withFences)(world, [fence]);
}
