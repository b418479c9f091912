import { fontFamily } from "../drawing/painter";
import { svgText, svgUrl } from "../drawing/svg-painter";
import { notify } from "../state/notices";
import { palette } from "../state/preferences";
import { download } from "./download";

export interface LegendEntry {
  text: string;
  /** Several make a scale. */
  colors: string[];
  /** If it stands for a line, that line's dashes. */
  dash?: string;
}

/** A picture with all that it takes to read it away from the page. */
export interface Figure {
  picture: SVGSVGElement;
  title: string;
  captions: string[];
  legend: LegendEntry[];
}

export type PictureFormat = "svg" | "png";

const margin = 16;
const leastWidth = 480;
const mostCaptionLines = 4;
const measurer = new OffscreenCanvas(1, 1).getContext("2d");

function widthOf(text: string, size: number): number {
  if (!measurer) return 0.6 * size * text.length;
  measurer.font = `600 ${size}px ${fontFamily}`;
  return measurer.measureText(text).width;
}

function linesOf(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.slice(0, 2000).match(/\S{1,40}/gu) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.length > mostCaptionLines ? [...lines.slice(0, mostCaptionLines - 1), "…"] : lines;
}

/** Builds elements, never markup, so that users' text stays text. */
export function composeFigure({ picture, title, captions, legend }: Figure): SVGSVGElement {
  const { paper, ink, softInk } = palette.peek();
  const root = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const set = (element: Element, attributes: Record<string, string | number>): Element => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  };
  const add = (tag: string, attributes: Record<string, string | number>, text = ""): void => {
    root.appendChild(set(document.createElementNS(root.namespaceURI, tag), attributes)).textContent = text;
  };
  const { width: ownWidth, height: ownHeight } = picture.viewBox.baseVal;
  const width = Math.max(leastWidth, ownWidth);
  const size = Math.max(13, width / 60);
  let y = margin;
  const write = (text: string, fontSize: number, attributes: Record<string, string | number>): void => {
    for (const line of linesOf(text, fontSize, width)) {
      add("text", { x: margin, y: y + fontSize, "font-size": fontSize, ...attributes }, line);
      y += 1.4 * fontSize;
    }
  };

  add("title", {}, title);
  add("rect", { width: "100%", height: "100%", fill: paper });
  write(title, 1.3 * size, { fill: ink, "font-weight": 700 });
  for (const caption of captions) write(caption, size, { fill: softInk });
  const copy = root.appendChild(picture.cloneNode(true) as SVGSVGElement);
  set(copy, { x: margin + (width - ownWidth) / 2, y: y + size / 2, width: ownWidth, height: ownHeight });
  y += ownHeight + size;

  let x = 0;
  for (const { text, colors, dash } of legend) {
    const keyWidth = size * (colors.length > 1 ? 4 : dash === undefined ? 1 : 2);
    const entryWidth = keyWidth + 0.4 * size + widthOf(text, size);
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + 1.6 * size];
    const share = keyWidth / colors.length;
    colors.forEach((color, index) => {
      const left = margin + x + index * share;
      if (dash === undefined) add("rect", { x: left, y, width: share + 0.5, height: size, fill: color });
      else
        add("path", {
          d: `M${left},${y + size / 2}h${share}`,
          stroke: color,
          "stroke-width": 3,
          "stroke-dasharray": dash || "none",
        });
    });
    add("text", { x: margin + x + keyWidth + 0.4 * size, y: y + 0.85 * size, "font-size": size, fill: ink }, text);
    x += entryWidth + size;
  }
  const [fullWidth, fullHeight] = [
    Math.ceil(width + 2 * margin),
    Math.ceil(y + (legend.length > 0 ? size : 0) + margin),
  ];
  set(root, {
    width: fullWidth,
    height: fullHeight,
    viewBox: `0 0 ${fullWidth} ${fullHeight}`,
    "font-family": fontFamily,
  });
  return root;
}

export async function imageOf(figure: Figure): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = svgUrl(composeFigure(figure));
  await image.decode();
  return image;
}

async function pngOf(figure: Figure): Promise<Blob> {
  const image = await imageOf(figure);
  const scale = Math.min(3, 4096 / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

export async function downloadFigure(figure: Figure, format: PictureFormat): Promise<void> {
  try {
    const content =
      format === "png" ? await pngOf(figure) : new Blob([svgText(composeFigure(figure))], { type: "image/svg+xml" });
    download(content, figure.title, format);
  } catch {
    notify("The browser could not make a picture this large. Try SVG.", "problem");
  }
}
