/** The colours of pictures. Exports carry them along, so they cannot come from the style sheet. */
export interface Palette {
  paper: string;
  floor: string;
  line: string;
  wall: string;
  ink: string;
  softInk: string;
  ice: string;
  frost: string;
  mud: string;
  door: string;
  portal: string;
  /** Where a learner has not been. */
  night: string;
  accent: string;
  accentWash: string;
  success: string;
  failure: string;
  /** The two ends of the overlays' scale. They differ in lightness, which everyone can see. */
  heatLow: string;
  heatHigh: string;
}

export const lightPalette: Palette = {
  paper: "#ffffff",
  floor: "#faf8f4",
  line: "#e0dcd3",
  wall: "#4a5160",
  ink: "#1d2430",
  softInk: "#596273",
  ice: "#e4f2fb",
  frost: "#9ccbea",
  mud: "#ead9bd",
  door: "#a9783f",
  portal: "#8a3fb5",
  night: "#111722",
  accent: "#0b62a4",
  accentWash: "#dcecf9",
  success: "#007554",
  failure: "#b34700",
  heatLow: "#fdf3c4",
  heatHigh: "#8f8ae6",
};

export const darkPalette: Palette = {
  paper: "#1b2029",
  floor: "#232935",
  line: "#343c4b",
  wall: "#8590a5",
  ink: "#e9edf4",
  softInk: "#a9b3c4",
  ice: "#213749",
  frost: "#44749a",
  mud: "#4a3d2a",
  door: "#b98a50",
  portal: "#d3a0f2",
  night: "#020305",
  accent: "#7cc0f5",
  accentWash: "#1f3a52",
  success: "#4fd1a5",
  failure: "#ff9d5c",
  heatLow: "#302d4a",
  heatHigh: "#5f57c9",
};

/** Between two colours in the form #rrggbb. */
export function mix(from: string, to: string, share: number): string {
  const [start, end] = [Number.parseInt(from.slice(1), 16), Number.parseInt(to.slice(1), 16)];
  const channel = (shift: number): number =>
    Math.round(((start >> shift) & 255) * (1 - share) + ((end >> shift) & 255) * share) << shift;
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, "0")}`;
}
