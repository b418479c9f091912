import type { FunctionComponent } from "preact";
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { notify } from "../state/notices";

export function reportFailedLoad(): void {
  notify("A part of the page could not be loaded. Your work is saved; reload when you are online.", "problem");
}

/** A module that the first answer does not need. `load` must be the same function on every render. */
export function useLazy<T>(load: () => Promise<T>): T | undefined {
  const [loaded, setLoaded] = useState<{ module: T }>();
  useEffect(() => {
    load().then((module) => setLoaded({ module }), reportFailedLoad);
  }, [load]);
  return loaded?.module;
}

/** A component that is fetched when it is first shown. */
export function lazily<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  let known: FunctionComponent<Props> | undefined;
  return (props) => {
    known = useLazy(load) ?? known;
    return known ? h(known, props) : null;
  };
}
