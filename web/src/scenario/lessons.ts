import { exampleDocument } from "./examples";
import type { Look } from "./look";
import type { Document, Scenario } from "./schema";

interface LessonText {
  name: string;
  title: string;
  text: string;
  /** The one thing to try, and what to take from it once it is done. */
  task: string;
  moral: string;
  /** What must be done first on a phone, where not all is in view. */
  onPhone?: "Tap Edit." | "Scroll down.";
  example: string;
  changes?: Partial<Scenario>;
  look?: Partial<Look>;
}

/** Their names are in links and in the browser's storage. */
export const lessons = [
  {
    name: "task",
    title: "Say what you want",
    text: "F goal means “at some point, goal”. It says nothing of lava, so the agent takes the ice. G is “always”, ! is “not”, and & is “and”.",
    task: "Add to the task that lava is never touched.",
    moral: "The agent now goes the long way. You said what you want, and no reward had to be tuned.",
    example: "first-steps",
    changes: { spec: "F goal" },
  },
  {
    name: "chance",
    title: "Chance first",
    text: "The long way is sure. The ice is shorter, but a slip ends in lava. No saving is worth any risk: the chance comes first, and then the cost.",
    task: "Paint a wall across the long way.",
    onPhone: "Tap Edit.",
    moral: "With no sure way left, the agent takes the best chance there is.",
    example: "first-steps",
  },
  {
    name: "memory",
    title: "Memory",
    text: "Mail, then stamp, then box: the agent walks one corridor both ways, so it must remember what is left to do. The automaton is that memory.",
    task: "Click another state of the automaton.",
    onPhone: "Scroll down.",
    moral: "Each state of the automaton has arrows of its own.",
    example: "in-order",
  },
  {
    name: "deadline",
    title: "Deadlines",
    text: "F<=9 goal means “within 9 steps”. The automaton counts them down, and they are too few for the way round.",
    task: "Find the tightest deadline that can be met for sure.",
    moral: "The way round takes 16 steps. With one fewer, only the ice is left.",
    example: "deadline",
  },
  {
    name: "drive",
    title: "You drive",
    text: "!guard U exit means “no guard until the exit”. The policy is hidden, so the timing is up to you.",
    task: "Reach the exit, with the arrow buttons or keys.",
    moral: "Untick “Challenge” and stop driving, to see how the policy does it.",
    example: "guard",
    look: { driving: "challenge" },
  },
  {
    name: "risk",
    title: "The price of certainty",
    text: "On this lake, hugging the shore is sure but slow. The chart shows what accepting some risk would save.",
    task: "Click a cheaper point on the chart.",
    onPhone: "Scroll down.",
    moral: "The last bit of chance is the dearest. Whether to pay for it is your choice.",
    example: "frozen-lake-8x8",
    look: { view: "trade-offs" },
  },
  {
    name: "for-ever",
    title: "For ever",
    text: "FG dock means “from some point on, always dock”. The near dock costs 3 a step and the far one 1. λ weighs that against the trip.",
    task: "Slide λ until the agent moves to the far dock.",
    moral: "The value is p (J + λg): the cost to get there, plus λ times the cost of a step afterwards.",
    example: "where-to-settle",
  },
  {
    name: "loop",
    title: "No reward will do",
    text: "The robot must walk between office (o) and coffee (c) for ever. Reinforcement learning would give each room a reward.",
    task: "Look for rewards that do it. Try three settings.",
    onPhone: "Scroll down.",
    moral:
      "None does. If a room pays, it pays more to stay in it than to leave. The task remembers which room is next.",
    example: "infinite-loop-1",
    look: { view: "rewards" },
  },
  {
    name: "delivery",
    title: "An absurd reward",
    text: "Route A always delivers, but is sniffed on the way. Only route B can stay safe, though it may lose the packet.",
    task: "Change the reward until route B is taken.",
    onPhone: "Scroll down.",
    moral: "To get a safe delivery, you had to punish being safe. The task said it in two words.",
    example: "safe-delivery",
    look: { view: "rewards" },
  },
  {
    name: "method",
    title: "How it is found",
    text: "The task becomes an automaton, which is joined with the world. Then come the places to stay, the chance, and the cost.",
    task: "Step through “How it works” to the policy.",
    onPhone: "Scroll down.",
    moral: "This walk is there for every world that you paint.",
    example: "frozen-lake",
    look: { view: "walk" },
  },
  {
    name: "learning",
    title: "Learning",
    text: "So far the planner knew how the wind blows. A learner can only try moves in a simulator, and count what happens.",
    task: "Switch from Plan to Learn, and wait for the certificate.",
    moral: "It sampled until its bounds proved the policy nearly the best. Now paint a world of your own.",
    example: "windy-cliff",
  },
] as const satisfies LessonText[];

export type LessonName = (typeof lessons)[number]["name"];
export type Lesson = LessonText & { name: LessonName };

export function lessonDocument(name: string): Document | undefined {
  const lesson: Lesson | undefined = lessons.find((candidate) => candidate.name === name);
  const example = lesson && exampleDocument(lesson.example);
  return example && { ...example, ...lesson.look, lesson: name, scenario: { ...example.scenario, ...lesson.changes } };
}
