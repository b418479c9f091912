export interface ExerciseMethods {}
