import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GivenFile, Opened, OpenOptions } from "../../core/file-protocol";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { drawGrid, wholeGrid } from "../../drawing/grid-drawing";
import { gridOf } from "../../scenario/grid";
import { type GridWorld, largestSide } from "../../scenario/schema";
import { adopt, loadFile } from "../../share/opening";
import { pictureToCut } from "../../state/importing";
import { palette } from "../../state/preferences";
import { Dialog, NumberField, Toggle } from "../../ui/controls";
import { useSize } from "../../ui/zoom-box";
import { useReading } from "./use-reading";

type Cutting = Pick<OpenOptions, "cellPixels" | "threshold" | "isNegated">;

function close(): void {
  pictureToCut.value = null;
}

function Preview({ world }: { world: GridWorld }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = useSize(canvas);
  const [grid, inks] = [gridOf(world), palette.value];
  useLayoutEffect(() => {
    const pixels = Math.min((width - 2) / grid.columns, (height - 2) / grid.rows);
    const corner: [number, number] = [(width - pixels * grid.columns) / 2, (height - pixels * grid.rows) / 2];
    const painter = canvas.current && pixels > 0 && CanvasPainter.on(canvas.current, [width, height], pixels, corner);
    if (painter) drawGrid(painter, { grid, palette: inks, colors: new Map() }, wholeGrid(grid));
  }, [grid, inks, width, height]);
  return (
    <canvas
      ref={canvas}
      class="preview"
      role="img"
      aria-label={`Preview of ${grid.rows} rows and ${grid.columns} columns`}
    />
  );
}

function CuttingFields({
  picture: { width, height, resolution, cellPixels },
  cutting,
  onChange,
}: {
  picture: NonNullable<Opened["picture"]>;
  cutting: Cutting;
  onChange: (changes: Cutting) => void;
}): JSX.Element {
  const unit = resolution ?? 1;
  const inUnits = (pixels: number): number => Number((pixels * unit).toPrecision(10));
  const longer = Math.max(width, height);
  return (
    <div class="row cutting">
      <NumberField
        name={resolution === null ? "Cell size in pixels" : "Cell size in metres"}
        value={inUnits(cutting.cellPixels ?? cellPixels)}
        least={inUnits(Math.ceil(longer / largestSide))}
        most={inUnits(longer)}
        onChange={(size) => onChange({ cellPixels: Math.max(1, size / unit) })}
      />
      {resolution === null && (
        <>
          <label>
            Threshold
            <input
              type="range"
              min={0}
              max={1}
              step={0.01}
              value={cutting.threshold}
              onInput={({ currentTarget }) => onChange({ threshold: Number(currentTarget.value) })}
            />
          </label>
          <Toggle
            name="Walls are light"
            isOn={Boolean(cutting.isNegated)}
            onChange={(isNegated) => onChange({ isNegated })}
          />
        </>
      )}
    </div>
  );
}

function MissingPicture({ name, files }: { name: string; files: GivenFile[] }): JSX.Element {
  const [problem, setProblem] = useState("");
  const add = async (file: File): Promise<void> => {
    try {
      pictureToCut.value = [...files, await loadFile(file, true)];
      setProblem("");
    } catch (error) {
      setProblem(error instanceof Error ? error.message : String(error));
    }
  };
  return (
    <label class="stacked">
      This ROS map needs its picture, {name}.
      <input type="file" onChange={({ currentTarget }) => currentTarget.files?.[0] && add(currentTarget.files[0])} />
      <span role="status" class="complaint">
        {problem}
      </span>
    </label>
  );
}

export function PictureDialog({ files }: { files: GivenFile[] }): JSX.Element {
  const [cutting, setCutting] = useState<Cutting>({ threshold: 0.5 });
  const { reading, isCurrent } = useReading(files, cutting);
  const opened = reading?.problem === undefined ? reading : undefined;
  // The fields stay while their values are refused, so that these can be mended.
  const picture = useRef<Opened["picture"]>(undefined);
  picture.current = opened?.picture ?? picture.current;
  const world = opened?.content?.world;
  const hasFloor = world?.type === "grid" && world.map.some((row) => row.includes("."));
  const use = (): void => {
    close();
    if (opened) adopt(opened, opened.name ?? "the picture");
  };
  const remarks = [
    opened?.reading,
    world && !hasFloor && "No cell is floor.",
    ...(opened?.warnings ?? []).map(({ message }) => message),
  ];
  return (
    <Dialog title="Map from a picture" onClose={close}>
      {opened?.missing !== undefined && <MissingPicture name={opened.missing} files={files} />}
      {world?.type === "grid" && <Preview world={world} />}
      {picture.current && (
        <CuttingFields
          picture={picture.current}
          cutting={cutting}
          onChange={(changes) => setCutting({ ...cutting, ...changes })}
        />
      )}
      <p role="status" class={reading?.problem ? "complaint" : "hint"}>
        {reading?.problem ?? remarks.filter(Boolean).join(" ")}
      </p>
      <div class="row">
        <button type="button" class="primary" disabled={!hasFloor || !isCurrent} onClick={use}>
          Use this map
        </button>
      </div>
    </Dialog>
  );
}
