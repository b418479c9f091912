import * as v from "valibot";

/** A task in words, and the formula that the teacher has in mind. The student's is the scenario's own. */
export const exerciseSchema = v.looseObject({ words: v.string(), formula: v.string() });

export type Exercise = v.InferOutput<typeof exerciseSchema>;
