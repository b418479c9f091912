import { useEffect, useState } from "preact/hooks";
import { notify } from "../state/notices";

/** A module that the first answer does not need. `load` must be the same function on every render. */
export function useLazy<T>(load: () => Promise<T>): T | undefined {
  const [loaded, setLoaded] = useState<T>();
  useEffect(() => {
    load().then(setLoaded, () =>
      notify("A part of the page could not be loaded. Your work is saved; reload when you are online.", "problem"),
    );
  }, [load]);
  return loaded;
}
