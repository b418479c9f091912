import { readFileSync } from "node:fs";

const binary = readFileSync(`${import.meta.dirname}/../../web/generated/lcp.wasm`, "latin1");
const strings = binary.match(/[a-zA-Z_$-]*[a-z](?=\0)/g);
const endings = (word) => [...word].map((_, start) => word.slice(start));

/**
 * Words that the core might know. No request lists its keys or operators, but each is a string in its binary, so a test
 * can try them all. The linker stores a string that ends another only once, hence the endings.
 */
export const candidateWords = [...new Set(strings.flatMap(endings))].filter((word) => /^[a-z$]/.test(word));
