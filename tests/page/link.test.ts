import { expect, test } from "vitest";
import { rangeOf } from "../../web/src/core/diagnostics";
import { decodeLink, encodeLink, LinkError } from "../../web/src/scenario/link";
import { formatChance } from "../../web/src/support/wording";
import { examples } from "../wasm/load";

const documentOf = (text) => ({
  scenario: { ...JSON.parse(text), unknown: ["kept"] },
  mode: "learn",
  seed: 42,
  overlay: "cost",
});
const open = (hash) => decodeLink(new URLSearchParams(hash));

test.each(examples)("a link restores %s whole", async (_name, text) => {
  expect(await open(await encodeLink(documentOf(text)))).toEqual(documentOf(text));
});

test("a link that is cut or changed anywhere is never read as another scenario", async () => {
  const document = documentOf(examples[0][1]);
  const hash = await encodeLink(document);
  for (let at = 3; at < hash.length; at++) {
    await expect(open(hash.slice(0, at))).rejects.toThrow(LinkError);
    const changed = await open(hash.slice(0, at) + (hash[at] === "x" ? "y" : "x") + hash.slice(at + 1)).catch(
      (error) => error,
    );
    if (!(changed instanceof LinkError)) expect(changed).toEqual(document);
  }
});

test("rounding never makes a chance look sure or impossible", () => {
  expect([1, 1 - 1e-12, 14 / 17, 1e-30, 0].map((chance) => formatChance(chance))).toEqual([
    "100%",
    ">99.99%",
    "82.35%",
    "<0.01%",
    "0%",
  ]);
});

test("the core's places are found in text with wide characters", () => {
  const text = "a\n🙂 & gaol";
  const { from, to } = rangeOf({ line: 2, column: 5, length: 4 }, text);
  expect(text.slice(from, to)).toBe("gaol");
});
