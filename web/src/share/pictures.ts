import { imageDimensionsFromData } from "image-dimensions";
import { formatNumber } from "../support/wording";

/** Safari draws no larger canvas. */
const mostPixels = 4096 * 4096;

/**
 * A picture as the grey PGM that the core reads; undefined if the bytes are no picture that says its size. What is
 * transparent gets the grey `background`. Throws an `Error` for the user.
 */
export async function asPgm(bytes: Uint8Array<ArrayBuffer>, background: number): Promise<Uint8Array | undefined> {
  const size = imageDimensionsFromData(bytes);
  if (!size) return undefined;
  const refuseIfLarge = ({ width, height }: { width: number; height: number }): void => {
    if (width * height <= mostPixels) return;
    throw new Error(
      `A picture may have up to ${formatNumber(mostPixels, 9)} pixels here, but this has ${width} by ${height}.`,
    );
  };
  // A small file can unpack to gigabytes.
  refuseIfLarge(size);
  const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: "none" }).catch(() => null);
  if (!bitmap) throw new Error("The picture is damaged, or this browser cannot read its format.");
  refuseIfLarge(bitmap);
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("This browser has no room for the picture.");
  context.fillStyle = `rgb(${background} ${background} ${background})`;
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { data } = context.getImageData(0, 0, width, height);
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const pgm = new Uint8Array(header.length + width * height);
  pgm.set(header);
  for (let pixel = 0; pixel < width * height; pixel++)
    pgm[header.length + pixel] = Math.round(
      ((data[4 * pixel] ?? 0) + (data[4 * pixel + 1] ?? 0) + (data[4 * pixel + 2] ?? 0)) / 3,
    );
  return pgm;
}
