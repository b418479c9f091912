import { effect, type ReadonlySignal, signal } from "@preact/signals";

/**
 * The latest result of a question that depends on signals. `plan` reads them and returns the work to do, or null.
 * One piece of work runs at a time, and plans that were overtaken while they waited are skipped.
 */
export function resource<T>(plan: () => (() => Promise<T | undefined>) | null): ReadonlySignal<T | undefined> {
  const result = signal<T | undefined>(undefined);
  let waiting: (() => Promise<T | undefined>) | null = null;
  let running = false;
  const drain = async (): Promise<void> => {
    running = true;
    for (let work = waiting; work; work = waiting) {
      waiting = null;
      result.value = (await work()) ?? result.peek();
    }
    running = false;
  };
  effect(() => {
    waiting = plan();
    if (!running) queueMicrotask(() => running || drain());
  });
  return result;
}
