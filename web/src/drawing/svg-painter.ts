import { type CellColors, type CellWindow, fontFamily, type Painter, type Point, type Style } from "./painter";

const namespace = "http://www.w3.org/2000/svg";

/** Builds elements, never markup, so that users' text stays text. */
export class SvgPainter implements Painter {
  readonly root = document.createElementNS(namespace, "svg");

  constructor(
    columns: number,
    rows: number,
    readonly cellPixels: number,
  ) {
    const [width, height] = [this.#pixels(columns), this.#pixels(rows)];
    const attributes = {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": fontFamily,
      "font-weight": 600,
      "text-anchor": "middle",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    };
    for (const [name, value] of Object.entries(attributes)) this.root.setAttribute(name, String(value));
  }

  rect(x: number, y: number, width: number, height: number, style: Style, radius = 0): void {
    this.#add("rect", { x, y, width, height, rx: radius || undefined }, style);
  }

  circle(x: number, y: number, radius: number, style: Style): void {
    this.#add("circle", { cx: x, cy: y, r: radius }, style);
  }

  path(points: Point[], style: Style): void {
    this.#add(
      style.fill ? "polygon" : "polyline",
      { points: points.map((point) => point.map((value) => this.#pixels(value)).join()).join(" ") },
      style,
    );
  }

  text(text: string, x: number, y: number, size: number, color: string): void {
    this.#add("text", { x, y: y + 0.35 * size, "font-size": size }, { fill: color }).textContent = text;
  }

  cells({ top, left, bottom, right }: CellWindow, colorAt: CellColors, opacity?: number): void {
    for (let row = top; row < bottom; row++) {
      for (let start = left, end = left; start < right; start = end) {
        const fill = colorAt(row, start);
        while (end < right && colorAt(row, end) === fill) end++;
        if (fill === null) continue;
        this.#add(
          "rect",
          { x: start, y: row, width: end - start, height: 1, "shape-rendering": "crispEdges" },
          { fill, opacity },
        );
      }
    }
  }

  #pixels(cells: number): number {
    return Math.round(cells * this.cellPixels * 100) / 100;
  }

  /** Numbers in `geometry` are in cells. */
  #add(
    tag: string,
    geometry: Record<string, number | string | undefined>,
    { fill = "none", stroke, width = 0.04, opacity }: Style,
  ): Element {
    const element = document.createElementNS(namespace, tag);
    const attributes = { ...geometry, fill, stroke, "stroke-width": stroke && width, opacity: opacity?.toString() };
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined)
        element.setAttribute(name, String(typeof value === "number" ? this.#pixels(value) : value));
    }
    return this.root.appendChild(element);
  }
}

export function svgText(picture: SVGSVGElement): string {
  // XML has no way to write control characters or half a surrogate pair.
  return new XMLSerializer()
    .serializeToString(picture)
    .replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
}

export function svgUrl(picture: SVGSVGElement): string {
  return `data:image/svg+xml,${encodeURIComponent(svgText(picture))}`;
}
