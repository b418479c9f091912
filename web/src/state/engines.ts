import { Engine } from "../core/engine";
import { launchWorker } from "../core/launch";

/** Solves, and holds the last answer. */
export const solver = new Engine(launchWorker);

/** Reads files and tasks, so that typing gets its feedback while the solver is busy. */
export const inspector = new Engine(launchWorker);
