import { Scan, ZoomIn, ZoomOut } from "lucide-preact";
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../drawing/painter";
import { IconButton } from "./controls";

const zoomStep = 1.5;
const largestScale = 3;
/** In pixels. A press that moves less is a click. */
const leastDrag = 4;

export function useSize(element: RefObject<HTMLElement | null>): Point {
  const [size, setSize] = useState<Point>([0, 0]);
  useLayoutEffect(() => {
    const observed = element.current;
    if (!observed) return;
    const observer = new ResizeObserver(() => setSize([observed.clientWidth, observed.clientHeight]));
    observer.observe(observed);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

function dragToScroll({ currentTarget, pointerType, clientX, clientY }: PointerEvent): void {
  if (pointerType === "touch" || !(currentTarget instanceof HTMLElement)) return;
  const { scrollLeft, scrollTop } = currentTarget;
  const dragging = new AbortController();
  const follow = (event: PointerEvent): void => {
    if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < leastDrag) return;
    currentTarget.setPointerCapture(event.pointerId);
    currentTarget.scrollTo(scrollLeft + clientX - event.clientX, scrollTop + clientY - event.clientY);
  };
  addEventListener("pointermove", follow, { signal: dragging.signal });
  addEventListener("pointerup", () => dragging.abort(), { signal: dragging.signal });
}

interface ZoomBoxProps {
  name: string;
  /** The content's own size, and the scale at which it fits. */
  size: Point;
  fit: number;
  /** A point of the content that zooming keeps in the middle. */
  focus?: Point;
  children: (scale: number) => ComponentChildren;
}

export function ZoomBox({ name, size, fit, focus = [size[0] / 2, size[1] / 2], children }: ZoomBoxProps): JSX.Element {
  const [wanted, setZoom] = useState(1);
  const zoom = Math.max(1, Math.min(wanted, largestScale / fit));
  const view = useRef<HTMLDivElement>(null);
  const [x, y] = [focus[0] * fit * zoom, focus[1] * fit * zoom];
  useLayoutEffect(() => {
    view.current?.scrollTo(x - view.current.clientWidth / 2, y - view.current.clientHeight / 2);
  }, [x, y]);
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    setZoom(zoom * 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100));
  };
  return (
    <>
      <div ref={view} class={zoom > 1 ? "zoom-box zoomed" : "zoom-box"} onPointerDown={dragToScroll} onWheel={onWheel}>
        {children(fit * zoom)}
      </div>
      <div class="zoom-buttons">
        <IconButton icon={ZoomIn} name={`Zoom in: ${name}`} class="quiet" onClick={() => setZoom(zoom * zoomStep)} />
        {zoom > 1 && (
          <>
            <IconButton
              icon={ZoomOut}
              name={`Zoom out: ${name}`}
              class="quiet"
              onClick={() => setZoom(zoom / zoomStep)}
            />
            <IconButton icon={Scan} name={`Fit: ${name}`} class="quiet" onClick={() => setZoom(1)} />
          </>
        )}
      </div>
    </>
  );
}
