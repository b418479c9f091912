export type WalkMethods = {};
