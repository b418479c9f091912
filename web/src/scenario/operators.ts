// The operators that look like labels. The page needs them as the user types, before the core could be asked.

export const prefixLetters = "XFG";
export const infixLetters = "URWMV";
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

/** Whether it is an infix letter, or one of the words in any case. */
export function isOperatorWord(word: string): boolean {
  return [...infixLetters].includes(word) || operatorWords.includes(word.toLowerCase());
}

/** How many letters at the start of a word are operators. A word that is a label is that label. */
export function countOperatorLetters(word: string, labels: string[]): number {
  if (labels.includes(word)) return 0;
  if (isOperatorWord(word)) return word.length;
  const most = countPrefixLetters(word);
  for (let count = 1; count < most; count++) if (labels.includes(word.slice(count))) return count;
  return most;
}

/** Where a label may be beginning in a word that is being typed; null if the word is whole as it stands. */
export function startOfUnfinishedLabel(word: string, labels: string[]): number | null {
  const skipped = labels.some((label) => label.startsWith(word)) ? 0 : countPrefixLetters(word);
  const typed = word.slice(skipped);
  const isWhole = countPrefixLetters(typed) === typed.length || isOperatorWord(word) || isOperatorWord(typed);
  return isWhole || labels.includes(typed) ? null : skipped;
}
