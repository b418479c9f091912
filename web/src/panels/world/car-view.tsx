import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { type CarScene, carPictureSize, drawHillAndPolicy } from "../../drawing/car-drawing";
import type { Painter, Point } from "../../drawing/painter";
import { carActor, carScene } from "../../state/car-scene";

const [columns, rows] = carPictureSize;

export function CarView(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const size = signal<Point>([0, 0]);
    const observer = new ResizeObserver(() => {
      size.value = [element.clientWidth, element.clientHeight];
    });
    observer.observe(element);
    const layers = [(): ((painter: Painter, scene: CarScene) => void) => drawHillAndPolicy, () => carActor.value];
    const stops = [...element.querySelectorAll("canvas")].map((canvas, layer) =>
      effect(() => {
        const [scene, [width, height], draw] = [carScene.value, size.value, layers[layer]?.()];
        const unit = Math.min(width / columns, height / rows);
        const corner: Point = [(width - columns * unit) / 2, (height - rows * unit) / 2];
        const painter = CanvasPainter.on(canvas, size.value, unit, corner);
        if (painter && scene) draw?.(painter, scene);
      }),
    );
    return () => {
      observer.disconnect();
      for (const stop of stops) stop();
    };
  }, []);
  return (
    <div class="stage">
      <div
        ref={host}
        class="map car"
        role="img"
        aria-label="The car on its hill, and beneath it the policy over position and velocity"
      >
        <canvas />
        <canvas />
      </div>
    </div>
  );
}
