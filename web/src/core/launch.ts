import wasmUrl from "../../generated/lcp.wasm?url";
import { fromBase64 } from "../support/base64";
import type { ToWorker } from "./protocol";
// An inline worker also starts from a file on disk, and restarts without the network.
import CoreWorker from "./worker?worker&inline";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  if (wasmUrl.startsWith("data:")) return WebAssembly.compile(fromBase64(wasmUrl.slice(wasmUrl.indexOf(",") + 1)));
  // Streaming would need the host to know the file's media type.
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** A new worker that holds the core. The core is compiled once, so this takes milliseconds. */
export async function launchWorker(lease: string): Promise<Worker> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  const message: ToWorker = { module: await compiled, lease };
  const worker = new CoreWorker();
  worker.postMessage(message);
  return worker;
}
