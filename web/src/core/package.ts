import wasmUrl from "../../generated/lcp.wasm?url";
import type { Scenario as StoredScenario } from "../../generated/scenario.js";
import { fromBase64 } from "../support/base64";
import { type Core, startCore } from "./core";
import { describeDiagnostic } from "./diagnostics";
import type { Method, Methods } from "./protocol";
import type { Diagnostic, Report } from "./report.js";

// The whole public interface of the npm package.

export type * from "./report.js";

/** `logs` are only ever passed on as the page wrote them, so their shape is not part of this interface. */
export interface Scenario extends Omit<StoredScenario, "logs"> {
  logs?: Record<string, unknown>[];
}

/** A scenario, or the text or bytes of its file. */
export type Input = Scenario | string | Uint8Array;
export type Format = "json" | "csv" | "python" | "cpp" | "values" | "chain" | "hoa" | "dot" | "prism" | "drn";

export class LcpError extends Error {
  override name = "LcpError";

  constructor(
    /** After a `crash`, call `load` again. */
    readonly kind: "input" | "limit" | "crash",
    readonly diagnostic: Diagnostic,
  ) {
    super(describeDiagnostic(diagnostic));
  }
}

/** Its methods block until they are done, and throw `LcpError`. In a page, call them from a worker. */
export interface Lcp {
  solve(scenario: Input): Report;
  learn(scenario: Input): Report;
  /** What `lcp export --as FORMAT` prints. */
  exportAs(scenario: Input, format: Format): string;
}

function asText(scenario: Input): string | Uint8Array {
  return typeof scenario === "string" || scenario instanceof Uint8Array ? scenario : JSON.stringify(scenario);
}

export async function load(): Promise<Lcp> {
  // The build puts the WebAssembly into the script, so no bundler or host needs to be told about it.
  const core: Core = await startCore(await WebAssembly.compile(fromBase64(wasmUrl.slice(wasmUrl.indexOf(",") + 1))));
  const ask = <M extends Method>(method: M, request: Methods[M]["request"]): Methods[M]["value"] => {
    const reply = core(method, request);
    if (!reply.failure) return reply.value;
    const { kind, ...diagnostic } = reply.failure;
    throw new LcpError(kind === "stopped" ? "crash" : kind, diagnostic);
  };
  return {
    solve: (scenario) => ask("solve", asText(scenario)).report,
    learn: (scenario) => ask("learn", asText(scenario)).report,
    exportAs(scenario, format): string {
      ask("solve", asText(scenario));
      return ask("export", format);
    },
  };
}
