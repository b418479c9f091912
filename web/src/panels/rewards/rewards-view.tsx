import type { JSX } from "preact";

export function Side(): JSX.Element {
  return <div />;
}

export function Stage(): JSX.Element {
  return <div />;
}
