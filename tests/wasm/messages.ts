import type { Format } from "../../web/src/core/package";
import type { Failure, Method, Methods, Round, Shot } from "../../web/src/core/protocol";

type TakesBytes = "read" | "solve" | "learn" | "log" | "open";

/** All that travels as JSON between the page and the core, by the types that the page declares. */
export interface Messages {
  requests: { [M in Exclude<Method, TakesBytes>]: Methods[M]["request"][] };
  values: { [M in Method]: Methods[M]["value"][] };
  failures: Failure[];
  rounds: Omit<Round, "numbers">[];
  shots: Shot[];
  formats: Format[];
}
