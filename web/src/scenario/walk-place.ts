import * as v from "valibot";

export const walkPlaceSchema = v.looseObject({});
