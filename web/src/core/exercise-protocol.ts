export type ExerciseMethods = {};
