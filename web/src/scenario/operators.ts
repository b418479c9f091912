// The operators that look like labels. The page needs them as the user types, before the core could be asked.

export const prefixLetters = "XFG";
export const usualInfixLetters = "URWM";
/** `V` is another spelling of `R`. */
export const infixLetters = `${usualInfixLetters}V`;
export const wordsLooserThanAnd = ["or", "xor", "implies"];
export const operatorWords = [
  ...wordsLooserThanAnd,
  "and",
  "until",
  "not",
  "next",
  "eventually",
  "always",
  "true",
  "false",
];

const prefixes = new RegExp(`^[${prefixLetters}]*`);

/** How many letters at the start of the word could be prefix operators, as in `GFgoal`. */
export function countPrefixLetters(word: string): number {
  return word.match(prefixes)?.[0].length ?? 0;
}

/** Whether it is an infix letter, or one of the words in lower case. */
export function isOperatorWord(word: string): boolean {
  return [...infixLetters, ...operatorWords].includes(word);
}
