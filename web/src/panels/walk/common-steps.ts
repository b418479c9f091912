import type { Step as RunStep } from "../../core/protocol";
import { counted, formatNumber } from "../../support/wording";
import { hasManyCrossings } from "./sheet-overlay";
import { type Drawing, green, hues, isAre, type Moment, sentences, tint, type WalkStep } from "./step";

// The steps that planning and learning share.

export const runPosition = ({ index }: { index: number }): string => (index === 0 ? "Start" : `Step ${index}`);

function reading({ labels }: RunStep): string {
  return labels.length > 0 ? `reads ${labels.join(" and ")}` : "reads no label";
}

/** `isJump` says whether only a jump leads from the one automaton state to the other. */
export function readingCaption(run: RunStep[], isJump: (from: number, to: number) => boolean): string {
  const [now, before] = [run.at(-1), run.at(-2)];
  if (!now) return "";
  const [task, from] = [now.position.task, before?.position.task ?? 0];
  if (task === null) return `The automaton ${reading(now)}. No edge fits, so this run has failed.`;
  if (isJump(from, task)) return `The automaton ${reading(now)}. Then the agent commits, by a jump to state ${task}.`;
  return sentences(
    `The automaton ${reading(now)}, and ${task === from ? "stays in" : "goes on to"} state ${task}.`,
    now.accepting && "That was a ✓ edge.",
  );
}

export const automatonStep: WalkStep = {
  id: "automaton",
  title: "The task becomes an automaton",
  text: ({ solution }) =>
    `The automaton has ${counted(solution.report.automaton.states, "state")}, and its state says what remains to be done. It reads the labels of each place that the agent enters, and follows the edge that fits. A run succeeds if it takes ✓ edges again and again, and fails where no edge fits.`,
  unit: "run",
  position: runPosition,
  caption: () => "",
  draw: () => ({ panes: [], key: [] }),
};

export const productStep: WalkStep = {
  id: "product",
  title: "One map for each automaton state",
  text: ({ solution: { report, learned }, walk }) =>
    sentences(
      "The best move depends on where the agent is and on what remains to be done, so the two are joined in a product.",
      `Of ${formatNumber(report.model.states)} × ${formatNumber(report.automaton.states)} combinations of a world state and an automaton state,`,
      !learned
        ? `${formatNumber(walk?.states ?? report.product.states)} can occur.`
        : `the samples have led to ${walk ? formatNumber(walk.states) : "some"}.`,
      "When the automaton moves on, the agent crosses to another map.",
    ),
  unit: "run",
  position: runPosition,
  caption({ walk, run }) {
    const [now, before] = [run.at(-1), run.at(-2)];

    if (!now) return "Rings mark where a step can lead to another map.";
    const task = now.position.task;
    if (task === null) return "The run has left the product: the task is broken for good.";
    const from = before?.position ?? now.position;
    if (from.task === task) {
      return from.collected.length < now.position.collected.length
        ? "The agent takes a pickup. That changes the world, so it has a map of its own."
        : `The agent is on the map of automaton state ${task}.`;
    }
    const taskOf = (sheet: number): number | undefined => walk.sheets[sheet - walk.firstSheet]?.task;
    const ways = walk.crossings.filter((way) => taskOf(way.from) === from.task && taskOf(way.to) === task);
    return ways.length > 0 && ways.every(({ jump }) => jump)
      ? `The agent commits: it jumps to the map of state ${task}, which takes no time.`
      : `The automaton ${reading(now)}, and the agent crosses to the map of state ${task}.`;
  },
  draw: ({ palette, walk }) => ({
    panes: [{ mark: () => ({ color: palette.accentWash }) }],
    key: [
      { name: "can occur", color: palette.accentWash },
      {
        name: hasManyCrossings(walk) ? "crossing (of the agent's or the picked map only)" : "crossing",
        sign: "◯",
        ink: palette.accent,
      },
      ...(walk.crossings.some(({ jump }) => jump)
        ? [{ name: "jump, from anywhere", sign: "⇢", ink: palette.accent }]
        : []),
      { name: "breaks the task", sign: "✕", ink: palette.failure },
      { name: "accepting", sign: "✓", ink: palette.success },
    ],
  }),
};

/** Frames before this one have no parts yet. */
const firstRound = 3;

export const pruningStep: WalkStep = {
  id: "components",
  title: "Where can the task be kept up?",
  text: ({ walk }) => {
    const result = walk?.films.pruning.at(-1);
    return sentences(
      "An end component is a set of states that the agent can stay in for ever, whatever chance does.",
      "To find them, split the product into parts whose states all reach one another, cut each action that might leave its part, and repeat.",
      `Those with a ✓ edge inside are accepting${result ? ` (here ${result.parts === 0 ? "none" : formatNumber(result.parts)})` : ""}: to reach one is to succeed.`,
    );
  },
  film: "pruning",
  unit: "cut",
  position: ({ tally: { number } }) =>
    number === null ? "Accepting" : (["All", "✓ cycles", "Ways out"][number] ?? `Round ${number - firstRound + 1}`),
  caption({ tally, frames, index }) {
    const { number, states, parts, actions, otherActions } = tally;
    const before = frames[index - 1] ?? tally;
    const left = `${counted(states, "state")} ${isAre(states)} left.`;
    const cut = `${counted(otherActions, "action")} ${isAre(otherActions)} cut.`;
    if (number === 0)
      return `At first everything is in play: ${counted(states, "state")} with ${counted(actions, "action")}.`;
    if (number === 1) {
      return states === before.states
        ? `Every automaton state here lies on a cycle with a ✓ edge, so no map can be dropped at once. ${left}`
        : `Maps whose automaton state lies on no cycle with a ✓ edge are dropped whole. ${left}`;
    }
    if (number === 2) {
      return otherActions === 0
        ? "No action can break the task or lead to a dropped state, so nothing is cut."
        : `An action that might break the task, or lead to a dropped state, cannot be taken for ever: ${cut} ${left}`;
    }
    if (number === null) {
      return parts === 0
        ? "No end component has a ✓ edge inside, so no policy can satisfy the task."
        : `${counted(parts, "end component")} with ${counted(states, "state")} ${parts === 1 ? "has" : "have"} a ✓ edge inside. From here on, the aim is to get there.`;
    }
    return sentences(
      otherActions === 0 ? "No action can leave its part." : `Some actions might leave their part: ${cut}`,
      frames[index + 1]?.number === null
        ? `That leaves ${counted(parts, "end component")}.`
        : `${counted(parts, "part")} ${isAre(parts)} left, to be split again.`,
    );
  },
  draw({ tally: { number }, cells, palette }) {
    const parts = [...new Set(cells.map((cell) => cell?.first ?? 0))].filter((part) => part > 0).sort((a, b) => a - b);
    const [name, tints] =
      number === null
        ? ["accepting", [1, 0.5, 1.4].map((share) => green(palette, share))]
        : number < firstRound
          ? ["in play", [palette.accentWash]]
          : ["each part has a colour", hues.map((hue) => tint(palette, hue))];
    const colors = new Map(parts.map((part, rank) => [part, tints[rank % tints.length]]));
    // What goes with a whole map or component is not cut one by one.
    const showsCuts = number !== null && number > 1;
    return {
      panes: [
        {
          mark: (cell) => ({
            color: colors.get(cell.first) ?? palette.floor,
            kept: cell.actions,
            cut: showsCuts ? cell.otherActions : 0,
          }),
        },
      ],
      key: [
        { name, color: tints[0] ?? "" },
        { name: "action left", sign: "▸" },
        { name: "just cut", sign: "✕", ink: palette.failure },
      ],
    };
  },
};

export function drawPolicy({ palette, actionNames, tally }: Moment): Drawing {
  const order = actionNames.toSorted();
  const actions = actionNames.map((name) => ({
    name,
    color: tint(palette, hues[order.indexOf(name) % hues.length] ?? ""),
  }));
  const settled = green(palette, 0.7);
  return {
    panes: [
      {
        mark: ({ first, second, actions: taken, otherActions: lap }) => ({
          color: first === 1 ? settled : undefined,
          taken,
          lap,
          action: actions[second],
        }),
      },
    ],
    key: [
      { name: "action", sign: "➜" },
      { name: "settled", color: settled },
      ...(tally.otherActions > 0 ? [{ name: "on a lap", sign: "▸", ink: palette.accent }] : []),
    ],
  };
}
