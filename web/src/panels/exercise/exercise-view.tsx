import type { JSX } from "preact";

export function Side(): JSX.Element {
  return <div />;
}
