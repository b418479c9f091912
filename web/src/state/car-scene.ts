import { computed } from "@preact/signals";
import { type CarScene, drawCar, positionIn } from "../drawing/car-drawing";
import type { Painter } from "../drawing/painter";
import * as defaults from "../scenario/defaults";
import { explored, journey, shot, shotIndex } from "./journey";
import { stepIndex, steps, time } from "./playback";
import { palette, reducedMotion } from "./preferences";
import { showsArrows, slice } from "./scene";
import { world } from "./store";

export const carScene = computed((): CarScene | null =>
  world.value.type === "mountain-car"
    ? {
        bins: world.value.bins ?? defaults.bins,
        palette: palette.value,
        slice: slice.value,
        showsArrows: showsArrows.value,
        explored: explored.value,
      }
    : null,
);

/** Draws the car as it is now. */
export const carActor = computed(() => {
  if (shot.value) {
    const [bin, trail] = [shot.value.spot, journey.value.trailTo(shotIndex.value)];
    return (painter: Painter, scene: CarScene): void => drawCar(painter, scene, positionIn(scene, bin), trail);
  }
  const run = steps.value;
  const clock = reducedMotion.value ? stepIndex.value : Math.min(time.value, run.length - 1);
  const from = run[Math.floor(clock)]?.car?.[0] ?? -0.5;
  const to = run[Math.floor(clock) + 1]?.car?.[0] ?? from;
  const bins = run.slice(0, stepIndex.value + 1).map(({ position }) => position.spot);
  return (painter: Painter, scene: CarScene): void => drawCar(painter, scene, from + (to - from) * (clock % 1), bins);
});
