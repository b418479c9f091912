import * as v from "valibot";

export const rewardsSchema = v.looseObject({});
