export type Point = [x: number, y: number];

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  opacity?: number;
}

export const fontFamily = "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

export type CellColors = (row: number, column: number) => string | null;

/** Something to draw a grid on, in units of one cell. The screen and the exports share all drawing through it. */
export interface Painter {
  readonly cellPixels: number;
  rect(x: number, y: number, width: number, height: number, style: Style, radius?: number): void;
  circle(x: number, y: number, radius: number, style: Style): void;
  /** Closed if it is filled. */
  path(points: Point[], style: Style): void;
  /** Centred on the point, and at most `room` wide, which is by default just under a cell. */
  text(text: string, x: number, y: number, size: number, color: string, room?: number): void;
  /** Fills each cell of the window with its colour, if it has one. */
  cells(window: CellWindow, colorAt: CellColors, opacity?: number): void;
}

/** Rows from `top` up to `bottom`, and likewise columns. */
export interface CellWindow {
  top: number;
  left: number;
  bottom: number;
  right: number;
}
