declare module "*/generated/lcp.js" {
  interface Bindings {
    request(
      method: string,
      text: string | Uint8Array,
      onProgress: (phase: string) => void,
    ): { json: string; numbers: Float32Array };
  }

  interface Options {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }

  export default function createCore(options: Options): Promise<Bindings>;
}
