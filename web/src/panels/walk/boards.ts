import type { Walk } from "../../core/walk-protocol";
import * as defaults from "../../scenario/defaults";
import { gridOf } from "../../scenario/grid";
import type { Solution } from "../../state/solving";
import type { Board } from "./board";
import { graphBoard } from "./graph-board";
import { gridBoard } from "./grid-board";
import { tileBoard } from "./tile-board";

const mostMovesDrawn = 60;

export function boardFor(
  { world, tableStates }: Solution,
  { spots, axes, moves }: Walk,
  colors: Map<string, string>,
): Board {
  if (world.type === "grid") return gridBoard(gridOf(world), colors);
  if (world.type === "mountain-car") {
    const [columns] = world.bins ?? defaults.bins;
    return tileBoard({
      spots,
      columns,
      rises: true,
      note: "A tile is a bin: position runs across, and velocity upwards.",
    });
  }
  if (axes) {
    const others = axes.variables.filter((_, variable) => variable !== axes.across);
    const note = `A tile is a state: ${axes.variables[axes.across]} runs across${others.length > 0 ? `, and ${others.join(", ")} down` : ""}.`;
    return tileBoard({ spots, columns: axes.columns, note });
  }
  if (moves.length > 0 && moves.length <= mostMovesDrawn) return graphBoard(tableStates, moves);
  const names = tableStates.map(({ name }) => name);
  return tileBoard({
    spots,
    columns: Math.ceil(Math.sqrt(spots)),
    names,
    note: "A tile is a state. Moves are not drawn.",
  });
}
