export interface WalkMethods {}
