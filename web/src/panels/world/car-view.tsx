import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { type CarScene, carPictureSize, drawHillAndPolicy } from "../../drawing/car-drawing";
import type { Painter } from "../../drawing/painter";
import { carActor, carScene } from "../../state/car-scene";
import { stepsPerSecond } from "../../state/playback";

const [columns, rows] = carPictureSize;

export function CarView(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const width = signal(0);
    const observer = new ResizeObserver(() => {
      width.value = element.clientWidth;
    });
    observer.observe(element);
    const layers = [(): ((painter: Painter, scene: CarScene) => void) => drawHillAndPolicy, () => carActor.value];
    const stops = [...element.querySelectorAll("canvas")].map((canvas, layer) =>
      effect(() => {
        const [scene, unit, draw] = [carScene.value, width.value / columns, layers[layer]?.()];
        const painter = CanvasPainter.on(canvas, [columns * unit, rows * unit], unit, [0, 0]);
        if (painter && scene) draw?.(painter, scene);
      }),
    );
    // The car takes over a hundred small steps.
    const usualSpeed = stepsPerSecond.peek();
    stepsPerSecond.value = 20;
    return () => {
      observer.disconnect();
      for (const stop of stops) stop();
      stepsPerSecond.value = usualSpeed;
    };
  }, []);
  return (
    <div
      ref={host}
      class="map car"
      role="img"
      aria-label="The car on its hill, and beneath it the policy over position and velocity"
    >
      <canvas />
      <canvas />
    </div>
  );
}
