import { expect, test } from "vitest";
import { conjoin } from "../../web/src/panels/task/patterns";
import { labelInTask } from "../../web/src/scenario/labels";
import {
  countOperatorLetters,
  infixLetters,
  operatorWords,
  prefixLetters,
  startOfUnfinishedLabel,
  wordsLooserThanAnd,
} from "../../web/src/scenario/operators";
import { core } from "../wasm/load";
import { candidateWords } from "../wasm/words";

/** The task with all its brackets, or undefined if the core refuses it. */
function read(spec, labels = ["p1", "p2"]) {
  const world = { type: "grid", map: ["S"], tiles: { S: { labels } } };
  return core("read", JSON.stringify({ spec, world })).value.reading?.bracketed;
}

const isInfix = (word) => read(`p1 ${word} p2`) !== undefined;
const isPrefix = (word) => read(`${word} p1`) !== undefined;
const isOperator = (word) => isInfix(word) || isPrefix(word) || read(word) !== undefined;
const capitals = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

test("the page's operator letters are the core's", () => {
  expect(new Set(capitals.filter(isPrefix))).toEqual(new Set(prefixLetters));
  expect(new Set(capitals.filter(isInfix))).toEqual(new Set(infixLetters));
});

test("the page's operator words are the core's", () => {
  expect(candidateWords).toEqual(expect.arrayContaining(operatorWords));
  expect(new Set(candidateWords.filter(isOperator))).toEqual(new Set(operatorWords));
});

test("the page knows which words bind more loosely than &", () => {
  const infixes = [...infixLetters, ...operatorWords].filter(isInfix);
  const takesInWhatFollows = (word, task) => read(task) === read(`p1 ${word} (p2 & p1)`);
  const loose = infixes.filter((word) => takesInWhatFollows(word, `p1 ${word} p2 & p1`));
  expect(new Set(loose)).toEqual(new Set(wordsLooserThanAnd));
  const spellings = loose.flatMap((word) => [word, word.toUpperCase()]);
  expect(spellings.filter((word) => takesInWhatFollows(word, conjoin(`p1 ${word} p2`, "p1")))).toEqual([]);
});

test("the page quotes a label just when the core does", () => {
  const words = operatorWords.flatMap((word) => [word, word.toUpperCase(), `${word}s`]);
  const letters = capitals.flatMap((letter) => [letter, letter.toLowerCase(), `G${letter}`, `${letter}oal`]);
  for (const label of [...words, ...letters, "0", "1", "2b", "b2", "_", "é", "a b", "a-b"])
    expect(labelInTask(label)).toBe(read(`"${label}"`, [label]));
});

test("the editor colours every operator in any case, and offers no label in its place", () => {
  const words = operatorWords.flatMap((word) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
  for (const word of [...words, ...infixLetters, ...prefixLetters]) {
    expect(isOperator(word), word).toBe(true);
    expect(countOperatorLetters(word, ["p1"]), word).toBe(word.length);
    expect(startOfUnfinishedLabel(word, [`${word}ault`, "vault"]), word).toBeNull();
  }
  expect(["GFgoal", "Goal", "FGoal", "AND"].map((word) => countOperatorLetters(word, ["goal", "Goal", "AND"]))).toEqual(
    [2, 0, 1, 0],
  );
  expect(["Va", "GFva", "Go"].map((word) => startOfUnfinishedLabel(word, ["Vault", "Goal"]))).toEqual([0, 2, 0]);
});
