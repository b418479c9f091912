// What the core takes for a key that is left out. The page shows these before the core has answered.

export const lambda = 1;
export const risk = 0;
export const stepCost = 1;
export const slip = 0;
export const stay = true;
export const wrap = false;
export const moves = 4;
export const facing = "right";
export const drift = "sideways";
export const windChance = 1;
export const bins: [positions: number, velocities: number] = [32, 32];
export const method = "certified";
export const access = "any-state";
export const known = "beta";
export const seed = 1;
