import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { notify } from "../state/notices";
import { lastIndex, seek, steps, stepsPerSecond, time } from "../state/playback";
import { hasCaughtUp } from "../state/scene";
import { changeView, current, scenario } from "../state/store";
import { download } from "./download";
import { imageOf } from "./figure";
import { figureOfWorld } from "./picture";

const longestSide = 720;
const framesPerSecond = 10;
const mostFrames = 150;
const millisecondsAtEnd = 1500;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** The times to show, in steps. The first is 0, and the last is the run's end. */
function frameTimes(): number[] {
  const perStep = Math.ceil(framesPerSecond / stepsPerSecond.value);
  const count = Math.min(mostFrames, lastIndex.value * perStep);
  return Array.from({ length: count + 1 }, (_, frame) => (frame * lastIndex.value) / Math.max(1, count));
}

/** Steps the page through the run, so that each frame has the policy of its moment. Null if the run changes meanwhile. */
async function record(): Promise<Blob | null> {
  const [run, times] = [steps.value, frameTimes()];
  const delay = Math.max(20, (1000 * (times[1] ?? 1)) / stepsPerSecond.value);
  const gif = GIFEncoder();
  let canvas: OffscreenCanvas | undefined;
  for (const [frame, at] of times.entries()) {
    notify(`Recording the run: frame ${frame + 1} of ${times.length}.`);
    seek(Math.floor(at));
    time.value = at;
    do await nextTask();
    while (!hasCaughtUp.value && steps.value === run);
    const figure = figureOfWorld();
    if (steps.value !== run || !figure) return null;
    const image = await imageOf(figure);
    const scale = Math.min(1, longestSide / Math.max(image.width, image.height));
    canvas ??= new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) return null;
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
    const palette = quantize(data, 128);
    gif.writeFrame(applyPalette(data, palette), width, height, {
      palette,
      delay: frame + 1 < times.length ? delay : millisecondsAtEnd,
    });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}

export async function downloadRun(): Promise<void> {
  const { step, pinned } = current.value;
  const gif = await record().catch(() => null);
  if (!gif) return notify("The recording stopped, since the run changed or could not be drawn.", "problem");
  changeView({ step, pinned });
  download(gif, scenario.value.title, "gif");
  notify("The run is saved as a GIF.");
}
