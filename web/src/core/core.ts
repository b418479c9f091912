import createCore from "../../generated/lcp.js";
import type { Method, Methods, Progress, Reply } from "./protocol";

export type Core = <M extends Method>(
  method: M,
  request: Methods[M]["request"],
  onProgress?: (progress: Progress) => void,
) => Reply<M>;

/** The core on this thread. It runs alike in a worker and in Node. */
export async function startCore(module: WebAssembly.Module): Promise<Core> {
  const bindings = await new Promise<Awaited<ReturnType<typeof createCore>>>((resolve, reject) => {
    createCore({
      instantiateWasm(imports, receive): object {
        WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module), reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return (method, request, onProgress = () => {}) => {
    const text = typeof request === "string" || request instanceof Uint8Array ? request : JSON.stringify(request);
    const began = performance.now();
    const { json, numbers } = bindings.request(
      method,
      text,
      (phase) => onProgress({ phase }),
      (frame) => {
        const { round, shots } = JSON.parse(frame.json);
        onProgress(round ? { round: { ...round, numbers: frame.numbers } } : { shots });
      },
    );
    return { ...JSON.parse(json), numbers, milliseconds: performance.now() - began };
  };
}
