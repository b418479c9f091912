import * as v from "valibot";
import { fromBase64, toBase64 } from "../support/base64";
import { type Document, documentSchema } from "./schema";

// A link's hash is `v1=` and the document as JSON, compressed by zlib and in base64url. zlib's checksum shows damage.

const longestLink = 1_000_000;
const largestDocument = 8_000_000;

/** Discord's messages end at 2,000 characters, and many mail and chat programs break or cut longer links. */
const longestChatLink = 2000;

export function adviceOnLink(link: string): string | undefined {
  if (link.length <= longestChatLink) return undefined;
  return `It has ${link.length.toLocaleString("en")} characters, and chat tools may cut it off. If it does not open, send the scenario file instead.`;
}

export class LinkError extends Error {}

export async function encodeLink(document: Document): Promise<string> {
  const json = new Blob([JSON.stringify(document)]);
  const compressed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const hash = `v1=${toBase64(new Uint8Array(compressed))}`;
  if (json.size > largestDocument || hash.length > longestLink)
    throw new LinkError("This scenario is too large for a link. Save it as a file instead.");
  return hash;
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // Small pieces, because one piece is inflated whole before its size can be seen.
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, offset + 1024));
      offset += 1024;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > largestDocument)
      throw new LinkError(`This link is too large: it unpacks to more than ${largestDocument / 1e6} MB.`);
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}

/** The document in the hash's parameters; null if they name none. Throws `LinkError`. */
export async function decodeLink(parameters: URLSearchParams): Promise<Document | null> {
  const data = parameters.get("v1");
  if (data === null) {
    if ([...parameters.keys()].some((key) => /^v\d+$/.test(key)))
      throw new LinkError("This link was made by a newer version of the playground.");
    return null;
  }
  if (data.length > longestLink)
    throw new LinkError(`This link is too large: it has more than ${longestLink.toLocaleString("en")} characters.`);
  let document: unknown;
  try {
    document = JSON.parse(await inflate(fromBase64(data)));
  } catch (error) {
    throw error instanceof LinkError
      ? error
      : new LinkError("This link is damaged or was cut off. Ask for it again, or for the scenario as a file.");
  }
  if (!v.is(documentSchema, document))
    throw new LinkError("This link does not hold a scenario that this page can show.");
  return document;
}
