import createCore from "../../generated/lcp.js";
import type { Method, Methods, Progress, Reply } from "./protocol";

export type Core = <M extends Method>(
  method: M,
  request: Methods[M]["request"],
  onProgress?: (progress: Progress) => void,
) => Reply<M>;

const messageKinds = ["phase", "frame", "reply"] as const;

/** The core on this thread. It runs alike in a worker and in Node. */
export async function startCore(module: WebAssembly.Module): Promise<Core> {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  let bytes = new Uint8Array();
  let listener: ((progress: Progress) => void) | undefined;
  let reply: { json: string; numbers: Float32Array };
  const bindings = await new Promise<Awaited<ReturnType<typeof createCore>>>((resolve, reject) => {
    createCore({
      instantiateWasm(imports, receive): object {
        WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module), reject);
        return {};
      },
      takeRequest: () => bytes,
      receive(kind, encoded, numbers): void {
        const text = decoder.decode(encoded);
        if (messageKinds[kind] === "reply") reply = { json: text, numbers: numbers.slice() };
        else if (messageKinds[kind] === "phase") listener?.({ phase: text });
        else {
          const { round, shots } = JSON.parse(text);
          listener?.(round ? { round: { ...round, numbers: numbers.slice() } } : { shots });
        }
      },
    }).then(resolve, reject);
  });
  return (method, request, onProgress) => {
    const began = performance.now();
    const name = encoder.encode(method);
    const text =
      request instanceof Uint8Array
        ? request
        : encoder.encode(typeof request === "string" ? request : JSON.stringify(request));
    bytes = new Uint8Array(name.length + text.length);
    bytes.set(name);
    bytes.set(text, name.length);
    listener = onProgress;
    bindings._request(name.length, bytes.length);
    return { ...JSON.parse(reply.json), numbers: reply.numbers, milliseconds: performance.now() - began };
  };
}
