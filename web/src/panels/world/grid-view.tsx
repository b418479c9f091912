import { Scan, ZoomIn, ZoomOut } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isLit } from "../../drawing/darkness";
import { centreOf, describeCell, type Grid, positionOf } from "../../scenario/grid";
import { isEmbedded } from "../../state/arrangement";
import { isDriving } from "../../state/driving";
import { mapToPaste, stopPlacing, toPlace } from "../../state/importing";
import { explored } from "../../state/journey";
import { inspectedSpot } from "../../state/scene";
import { IconButton } from "../../ui/controls";
import { ActionComparison } from "./action-comparison";
import { endKeyStroke, onMapKey, showCursor } from "./keyboard-input";
import { keepActorsDrawn, keepGroundDrawn } from "./map-layers";
import { listenToPointers } from "./pointer-input";
import { tool } from "./tools";
import { canvasSize, cellPixels, fitView, isZoomed, moveView, origin } from "./viewport";

function Tooltip({ grid }: { grid: Grid }): JSX.Element {
  const cell = inspectedSpot.value;
  if (cell === null || cell >= grid.symbols.length) return <div role="status" />;
  // It sits in the corner farthest from the cell, where it hides the least and does not chase the pointer.
  const [x, y] = centreOf(grid, cell);
  const left = origin.value[0] + x * cellPixels.value > canvasSize.value[0] / 2;
  const top = origin.value[1] + y * cellPixels.value > canvasSize.value[1] / 2;
  const isDark = explored.value && !isLit(grid, explored.value, ...positionOf(grid, cell));
  return (
    <div role="status" class={`tooltip ${left ? "left" : "right"} ${top ? "top" : "bottom"}`}>
      <ActionComparison title={`${describeCell(grid, cell)}${isDark ? ", not visited" : ""}`} />
    </div>
  );
}

function Request(): JSX.Element {
  return (
    <div class="request" role="status">
      {toPlace.value === "start" && <p>This map has no start. Click where the agent begins.</p>}
      {toPlace.value === "goal" && (
        <p>
          Now click the goal.
          <button type="button" class="chip" onClick={stopPlacing}>
            Not now
          </button>
        </p>
      )}
    </div>
  );
}

export function GridView({ grid }: { grid: Grid }): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = surface.current;
    const [ground, figures] = element?.querySelectorAll("canvas") ?? [];
    if (!element || !ground || !figures) return;
    const observer = new ResizeObserver(() => {
      canvasSize.value = [element.clientWidth, element.clientHeight];
    });
    observer.observe(element);
    const stops = [
      () => observer.disconnect(),
      listenToPointers(element),
      endKeyStroke,
      keepGroundDrawn(ground),
      keepActorsDrawn(figures),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);

  const paints = tool.value !== "look" && !isDriving.value;
  return (
    <div class="stage" style={{ "--aspect": Math.max(1, Math.min(2, grid.columns / grid.rows)) }}>
      <div
        ref={surface}
        id="map"
        class={`map ${paints ? "paints" : isZoomed.value ? "pans" : ""}`}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes the arrow keys.
        tabIndex={0}
        aria-label={`Map of ${grid.rows} rows and ${grid.columns} columns. ${isDriving.value ? "Arrow keys steer, and Space stays." : "Arrow keys move the cursor, and Space paints."}`}
        onKeyDown={onMapKey}
        onKeyUp={({ key }) => key === "Shift" && endKeyStroke()}
        onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && showCursor()}
        onBlur={() => {
          endKeyStroke();
          inspectedSpot.value = null;
        }}
        onPaste={({ clipboardData }) => {
          if (!isEmbedded.value) mapToPaste.value = clipboardData?.getData("text") ?? "";
        }}
      >
        <canvas />
        <canvas />
      </div>
      <Request />
      <Tooltip grid={grid} />
    </div>
  );
}

export function ZoomButtons(): JSX.Element {
  return (
    <span class="row snug">
      <IconButton
        icon={ZoomOut}
        name="Zoom out"
        class="quiet"
        onClick={() => moveView(1 / 1.5)}
        disabled={!isZoomed.value}
      />
      <IconButton icon={ZoomIn} name="Zoom in" class="quiet" onClick={() => moveView(1.5)} />
      <IconButton icon={Scan} name="Fit the map" class="quiet" onClick={fitView} disabled={!isZoomed.value} />
    </span>
  );
}
