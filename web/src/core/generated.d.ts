declare module "*/generated/lcp.js" {
  interface Message {
    json: string;
    numbers: Float32Array;
  }

  interface Bindings {
    request(
      method: string,
      text: string | Uint8Array,
      onPhase: (phase: string) => void,
      onFrame: (frame: Message) => void,
    ): Message;
  }

  interface Options {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }

  export default function createCore(options: Options): Promise<Bindings>;
}
