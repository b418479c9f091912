export type RewardMethods = {};
