import { carPictureSize, drawHillAndPolicy } from "../drawing/car-drawing";
import { drawActors, drawGrid, wholeGrid } from "../drawing/grid-drawing";
import { SvgPainter, svgText, svgUrl } from "../drawing/svg-painter";
import { carActor, carScene } from "../state/car-scene";
import { notify } from "../state/notices";
import { actors, gridScene } from "../state/scene";
import { scenario } from "../state/store";
import { download } from "./download";

/** The world as it is shown now, but whole. */
function pictureOfWorld(): SVGSVGElement | null {
  if (carScene.value) {
    const painter = new SvgPainter(...carPictureSize, 24);
    drawHillAndPolicy(painter, carScene.value);
    carActor.value(painter, carScene.value);
    return painter.root;
  }
  const scene = gridScene.value;
  if (!scene)
    return document.querySelector<SVGSVGElement>(".world svg.diagram")?.cloneNode(true) as SVGSVGElement | null;
  const { rows, columns } = scene.grid;
  const painter = new SvgPainter(columns, rows, Math.max(12, Math.min(96, 1600 / Math.max(rows, columns))));
  drawGrid(painter, scene, wholeGrid(scene.grid));
  drawActors(painter, scene, actors.value);
  return painter.root;
}

async function rasterise(picture: SVGSVGElement): Promise<Blob> {
  const image = new Image();
  image.src = svgUrl(picture);
  await image.decode();
  const scale = Math.min(2, 4096 / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

export async function exportPicture(format: "svg" | "png"): Promise<void> {
  const picture = pictureOfWorld();
  if (!picture)
    return notify(
      "There is no picture to export. A table is drawn in the Graph tab, if it is small enough.",
      "problem",
    );
  const title = document.createElementNS(picture.namespaceURI, "title");
  title.textContent = `${scenario.value.title ?? "World"}: ${scenario.value.spec ?? ""}`;
  picture.prepend(title);
  picture.removeAttribute("style");
  try {
    download(
      format === "png" ? await rasterise(picture) : new Blob([svgText(picture)], { type: "image/svg+xml" }),
      scenario.value.title,
      format,
    );
  } catch {
    notify("The browser could not make a picture this large. Try SVG.", "problem");
  }
}
