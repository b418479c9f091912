import type { JSX } from "preact";
import { mix } from "../drawing/palette";
import * as defaults from "../scenario/defaults";
import type { Distribution, TableWorld } from "../scenario/schema";
import { palette } from "../state/preferences";
import { colors } from "../state/store";
import { formatNumber, shortened } from "../support/wording";
import { Diagram, type DiagramEdge, type DiagramNode } from "./diagram";

const mostDrawnStates = 30;
const mostDrawnOutcomes = 150;

function outcomesOf(distribution: Distribution | null | undefined): [state: string, probability: number][] {
  return typeof distribution === "string"
    ? [[distribution, 1]]
    : Object.entries(distribution ?? {}).filter(([, probability]) => probability > 0);
}

export function isDrawable(world: TableWorld): boolean {
  const states = Object.values(world.states);
  const actions = states.flatMap((state) => Object.values(state.actions ?? {}));
  return states.length <= mostDrawnStates && actions.flatMap(({ to }) => outcomesOf(to)).length <= mostDrawnOutcomes;
}

interface Alike {
  actions: string[];
  cost: number;
  outcomes: [state: string, probability: number][];
}

/** Actions that cost and do the same share an edge. */
function distinctActions(world: TableWorld, state: string): Alike[] {
  const groups = new Map<string, Alike>();
  for (const [action, { cost: given, to }] of Object.entries(world.states[state]?.actions ?? {})) {
    const cost = given ?? defaults.stepCost;
    const outcomes = outcomesOf(to).filter(([target]) => Object.hasOwn(world.states, target));
    const key = JSON.stringify([cost, outcomes, outcomes.length === 0 && action]);
    groups.set(key, { actions: [...(groups.get(key)?.actions ?? []), action], cost, outcomes });
  }
  return [...groups.values()];
}

interface TableDiagramProps {
  name: string;
  world: TableWorld;
  /** By a state's name: the policy's action there, and how the state is drawn. */
  lookOf: (state: string) => { chosen?: string } & Pick<DiagramNode, "caption" | "fill" | "highlighted" | "isDark">;
  /** Saves room, by leaving out the costs if all are the same. */
  isTerse?: boolean;
  onInspect?: (state: string | null) => void;
}

/** A table world's states and actions, with a policy marked. */
export function TableDiagram({ name, world, lookOf, isTerse, onInspect }: TableDiagramProps): JSX.Element {
  const names = Object.keys(world.states);
  const idOf = (state: string): string => `s${names.indexOf(state)}`;
  const costs = new Set(names.flatMap((state) => distinctActions(world, state).map(({ cost }) => cost)));
  const priceOf = (cost: number): string => (isTerse && costs.size === 1 ? "" : ` · cost ${formatNumber(cost)}`);
  const nodes: DiagramNode[] = [];
  const edges: DiagramEdge[] = [];
  for (const state of names) {
    const { chosen, fill, ...look } = lookOf(state);
    const labels = world.states[state]?.labels ?? [];
    const tint = colors.value.get(labels[0] ?? "");
    nodes.push({
      ...look,
      id: idOf(state),
      lines: [shortened(state, 18), ...(labels.length > 0 ? [shortened(labels.join(", "), 18)] : [])],
      description: [state, ...labels, look.isDark && "not visited", chosen && `the policy takes ${chosen}`]
        .filter(Boolean)
        .join(", "),
      initial: outcomesOf(world.initial).some(([start]) => start === state),
      fill: fill ?? mix(palette.value.floor, tint ?? palette.value.floor, 0.3),
    });
    for (const { actions, cost, outcomes } of distinctActions(world, state)) {
      const highlighted = actions.some((action) => action === chosen);
      // The tick marks the policy without colour. Its room is kept, so that the layout stays as the policy changes.
      const label = `${highlighted ? "✓" : "\u2007"}${shortened(actions.join(", "), 14)}${priceOf(cost)}`;
      const via = outcomes.length === 1 ? idOf(outcomes[0]?.[0] ?? "") : `a${nodes.length}`;
      edges.push({ from: idOf(state), to: via, label, highlighted });
      if (outcomes.length === 1) continue;
      nodes.push({ id: via, lines: [], description: actions.join(", "), small: true, highlighted });
      for (const [target, probability] of outcomes)
        edges.push({ from: via, to: idOf(target), label: formatNumber(probability, 6), highlighted });
    }
  }
  const inspect = (id: string | null): void => onInspect?.(id === null ? null : (names[Number(id.slice(1))] ?? null));
  return <Diagram name={name} nodes={nodes} edges={edges} onInspect={inspect} />;
}
