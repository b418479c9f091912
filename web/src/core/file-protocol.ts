import type { Diagnostic } from "./report";

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenOptions {
  /** For a map that is typed into a world: the symbols that it defines. */
  symbols?: string;
  /** For a picture. Without `cellPixels`, the map gets at most `usualSide` cells across. */
  usualSide: number;
  cellPixels?: number;
  threshold?: number;
  isNegated?: boolean;
}

/** What some files hold. Only an "ownMap" leaves the meaning of its symbols to the world that it goes in. */
export interface Opened {
  /** Of the file that holds the world. */
  name?: string;
  kind?: "scenario" | "model" | "map" | "ownMap";
  /** As JSON. A map may lack its start. */
  scenario?: string;
  /** How another format was read. */
  reading?: string;
  /** `resolution` is the metres to a pixel of a ROS map. */
  picture?: { width: number; height: number; resolution: number | null; cellPixels: number };
  /** The picture that a ROS map names, if none came with it. */
  missing?: string;
  formula?: string;
  automaton?: string;
  properties?: string;
  warnings: Diagnostic[];
}

export function openRequest(files: GivenFile[], options: OpenOptions): Uint8Array {
  const sizes = files.map(({ name, bytes }) => ({ name, size: bytes.length }));
  const parts = [
    new TextEncoder().encode(`${JSON.stringify({ ...options, files: sizes })}\n`),
    ...files.map(({ bytes }) => bytes),
  ];
  const request = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    request.set(part, offset);
    offset += part.length;
  }
  return request;
}
