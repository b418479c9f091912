import { type CellColors, type CellWindow, fontFamily, type Painter, type Point, type Style } from "./painter";

export class CanvasPainter implements Painter {
  readonly #context: CanvasRenderingContext2D;

  /** Gives the canvas `size` in CSS pixels, at the screen's density. */
  static on(
    canvas: HTMLCanvasElement,
    size: Point,
    cellPixels: number,
    origin: Point,
    patches?: CellWindow[],
  ): CanvasPainter | null {
    const [width, height] = [Math.round(size[0] * devicePixelRatio), Math.round(size[1] * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
    const context = canvas.getContext("2d");
    return context && new CanvasPainter(context, cellPixels, origin, devicePixelRatio, patches);
  }

  /**
   * Clears the canvas, or just the `patches`, and draws only there. `origin` is where the grid's top left corner lies, in
   * CSS pixels.
   */
  constructor(
    context: CanvasRenderingContext2D,
    readonly cellPixels: number,
    origin: Point,
    density: number,
    patches?: CellWindow[],
  ) {
    this.#context = context;
    // This ends the last painter's clip.
    context.restore();
    context.save();
    context.resetTransform();
    if (patches) {
      // Whole pixels leave no seam.
      const at = (axis: 0 | 1, cells: number): number => (origin[axis] + cells * cellPixels) * density;
      context.beginPath();
      for (const { top, left, bottom, right } of patches) {
        const [x, y] = [Math.floor(at(0, left)), Math.floor(at(1, top))];
        context.rect(x, y, Math.ceil(at(0, right)) - x, Math.ceil(at(1, bottom)) - y);
      }
      context.clip();
    }
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    // Drawing in pixels, not cells, keeps text clear of browsers' smallest font size.
    context.setTransform(density, 0, 0, density, origin[0] * density, origin[1] * density);
    context.lineCap = context.lineJoin = "round";
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.imageSmoothingEnabled = false;
  }

  rect(x: number, y: number, width: number, height: number, style: Style, radius = 0): void {
    const unit = this.cellPixels;
    this.#shape(style, () => this.#context.roundRect(x * unit, y * unit, width * unit, height * unit, radius * unit));
  }

  circle(x: number, y: number, radius: number, style: Style): void {
    const unit = this.cellPixels;
    this.#shape(style, () => this.#context.arc(x * unit, y * unit, radius * unit, 0, 2 * Math.PI));
  }

  path(points: Point[], style: Style): void {
    this.#shape(style, () => {
      for (const [x, y] of points) this.#context.lineTo(x * this.cellPixels, y * this.cellPixels);
      if (style.fill) this.#context.closePath();
    });
  }

  text(text: string, x: number, y: number, size: number, color: string, room = 0.94): void {
    const context = this.#context;
    context.globalAlpha = 1;
    context.font = `600 ${size * this.cellPixels}px ${fontFamily}`;
    context.fillStyle = color;
    context.fillText(text, x * this.cellPixels, y * this.cellPixels, room * this.cellPixels);
  }

  // One pixel for each cell, then scaled up: 65,536 rectangles would take several frames.
  cells({ top, left, bottom, right }: CellWindow, colorAt: CellColors, opacity = 1): void {
    if (right <= left || bottom <= top) return;
    const image = new ImageData(right - left, bottom - top);
    const pixels = new DataView(image.data.buffer);
    const parsed = new Map<string, number>();
    for (let row = top, offset = 0; row < bottom; row++) {
      for (let column = left; column < right; column++, offset += 4) {
        const color = colorAt(row, column);
        if (color === null) continue;
        if (!parsed.has(color)) parsed.set(color, Number.parseInt(`${color.slice(1)}ff`, 16));
        pixels.setUint32(offset, parsed.get(color) ?? 0);
      }
    }
    const small = new OffscreenCanvas(image.width, image.height);
    small.getContext("2d")?.putImageData(image, 0, 0);
    const unit = this.cellPixels;
    this.#context.globalAlpha = opacity;
    this.#context.drawImage(small, left * unit, top * unit, image.width * unit, image.height * unit);
  }

  #shape({ fill, stroke, width = 0.04, opacity = 1 }: Style, trace: () => void): void {
    const context = this.#context;
    context.globalAlpha = opacity;
    context.beginPath();
    trace();
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width * this.cellPixels;
      context.stroke();
    }
  }
}
