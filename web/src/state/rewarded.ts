import { signal } from "@preact/signals";
import type { RewardChance, RewardRequest } from "../core/reward-protocol";

/** The reward policy's chance beside ours, with the rewards that it was found for. Null unless it is current. */
export const rewarded = signal<(RewardChance & RewardRequest & { ours: number }) | null>(null);
