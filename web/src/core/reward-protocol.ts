export interface RewardMethods {}
