import { wordsLooserThanAnd } from "../../scenario/operators";

export interface Pattern {
  name: string;
  prompt: string;
  leastLabels: number;
  mostLabels: number;
  /** `labels` are ready to be typed, in the order in which they were picked. */
  write: (labels: string[], steps: number) => string;
}

const many = 12;

function anyOf(labels: string[]): string {
  return labels.length === 1 ? (labels[0] ?? "") : `(${labels.join(" | ")})`;
}

function inOrder([first, ...rest]: string[]): string {
  return rest.length === 0 ? `F ${first}` : `F(${first} & X${inOrder(rest)})`;
}

export const patterns: Pattern[] = [
  {
    name: "Reach",
    prompt: "Get to any one of",
    leastLabels: 1,
    mostLabels: many,
    write: (labels) => `F ${anyOf(labels)}`,
  },
  { name: "Avoid", prompt: "Never touch", leastLabels: 1, mostLabels: many, write: (labels) => `G !${anyOf(labels)}` },
  { name: "In order", prompt: "Visit, in the order picked", leastLabels: 2, mostLabels: many, write: inOrder },
  {
    name: "Any order",
    prompt: "Visit each of",
    leastLabels: 2,
    mostLabels: many,
    write: (labels) => labels.map((label) => `F ${label}`).join(" & "),
  },
  {
    name: "Patrol",
    prompt: "Keep coming back to",
    leastLabels: 1,
    mostLabels: many,
    write: (labels) => labels.map((label) => `GF ${label}`).join(" & "),
  },
  {
    name: "Respond",
    prompt: "After each visit to the first, go to the second",
    leastLabels: 2,
    mostLabels: 2,
    write: ([trigger, response]) => `G(${trigger} -> F ${response})`,
  },
  {
    name: "Stay",
    prompt: "In the end, remain on",
    leastLabels: 1,
    mostLabels: many,
    write: (labels) => `FG ${anyOf(labels)}`,
  },
  {
    name: "Deadline",
    prompt: "Get in time to",
    leastLabels: 1,
    mostLabels: many,
    write: (labels, steps) => `F<=${steps} ${anyOf(labels)}`,
  },
];

const looseWord = new RegExp(`\\b(${wordsLooserThanAnd.join("|")})\\b`, "iu");

/** Both tasks. Brackets go round the first if anything outside its own brackets binds more loosely than `&`. */
export function conjoin(task: string, addition: string): string {
  if (task.trim() === "") return addition;
  let outside = task.replace(/"(?:[^"\\]|\\.)*"/g, "");
  for (let before = ""; outside !== before; ) [before, outside] = [outside, outside.replace(/\([^()]*\)/g, "")];
  const isTight = !/[^\p{L}\d_\s&!<=:[\]]/iu.test(outside) && !looseWord.test(outside);
  return `${isTight ? task.trim() : `(${task.trim()})`} & ${addition}`;
}
