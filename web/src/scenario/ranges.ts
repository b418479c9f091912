// What the page's fields let the user type. None is wider than what the core takes.

export const cost = { least: 0, most: 1e15 };
export const chance = { least: 0, most: 1 };
export const count = { least: 0, most: Number.MAX_SAFE_INTEGER };
export const samplesPerPair = { ...count, least: 1 };
export const epsilonProbability = { ...chance, least: 1e-6 };
export const epsilonValue = { ...cost, least: 1e-6 };
export const positiveChance = { ...chance, least: 1e-12 };
export const episodeSteps = { least: 1, most: 1e6 };
export const constant = { least: -1e15, most: 1e15 };
