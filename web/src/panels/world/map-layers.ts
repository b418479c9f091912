import { effect } from "@preact/signals";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { changesBetween } from "../../drawing/grid-changes";
import { drawActors, drawGrid, type GridScene, leastPixelsForMarks } from "../../drawing/grid-drawing";
import { positionOf } from "../../scenario/grid";
import { actors, gridScene, inspectedSpot } from "../../state/scene";
import { canvasSize, cellPixels, origin, visibleCells } from "./viewport";

// The map's two canvases. Each function returns the one that stops it.

/** Draws, at most once a frame, whenever a signal that `prepare` reads has changed. */
function keepDrawn(prepare: (scene: GridScene) => () => void): () => void {
  return effect(() => {
    const frame = gridScene.value && requestAnimationFrame(prepare(gridScene.value));
    return () => cancelAnimationFrame(frame ?? 0);
  });
}

export function keepGroundDrawn(canvas: HTMLCanvasElement): () => void {
  let drawn: { scene: GridScene; framing: string } | undefined;
  canvas.addEventListener("contextrestored", () => {
    drawn = undefined;
  });
  return keepDrawn((scene) => {
    const [size, pixels, corner, window] = [canvasSize.value, cellPixels.value, origin.value, visibleCells.value];
    return () => {
      const framing = String([size, pixels, corner, devicePixelRatio]);
      const changes =
        drawn?.framing === framing && pixels >= leastPixelsForMarks ? changesBetween(drawn.scene, scene) : undefined;
      const painter = CanvasPainter.on(canvas, size, pixels, corner, changes?.patches);
      if (painter) drawGrid(painter, scene, window, changes?.marked);
      drawn = { scene, framing };
    };
  });
}

export function keepActorsDrawn(canvas: HTMLCanvasElement): () => void {
  return keepDrawn((scene) => {
    const [size, pixels, corner] = [canvasSize.value, cellPixels.value, origin.value];
    const [now, cell] = [actors.value, inspectedSpot.value];
    return () => {
      const painter = CanvasPainter.on(canvas, size, pixels, corner);
      if (!painter) return;
      drawActors(painter, scene, now);
      const [row, column] = positionOf(scene.grid, cell ?? 0);
      if (cell !== null) painter.rect(column, row, 1, 1, { stroke: scene.palette.ink, width: 2 / pixels });
    };
  });
}
