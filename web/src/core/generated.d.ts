declare module "*/generated/lcp.js" {
  interface Bindings {
    _request(methodLength: number, length: number): void;
  }

  interface Options {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
    takeRequest(): Uint8Array;
    /** `kind` is as in `wasm/bindings.cpp`. The arrays lie in the core's memory, and last only for the call. */
    receive(kind: number, text: Uint8Array, numbers: Float32Array): void;
  }

  export default function createCore(options: Options): Promise<Bindings>;
}
