import type { JSX } from "preact";
import { mix } from "../../drawing/palette";
import * as defaults from "../../scenario/defaults";
import type { Distribution, TableWorld } from "../../scenario/schema";
import { overlay } from "../../state/overlay";
import { step } from "../../state/playback";
import { palette } from "../../state/preferences";
import { inspectedSpot, showsArrows, slice } from "../../state/scene";
import { solution } from "../../state/solving";
import { colors } from "../../state/store";
import { formatNumber, shortened } from "../../support/wording";
import { Diagram, type DiagramEdge, type DiagramNode } from "../../ui/diagram";
import { Scroller } from "../../ui/panel";
import { ActionComparison } from "./action-comparison";

const mostDrawnStates = 30;
const mostDrawnOutcomes = 150;
const mostListed = 200;

function outcomesOf(distribution: Distribution | null | undefined): [state: string, probability: number][] {
  return typeof distribution === "string"
    ? [[distribution, 1]]
    : Object.entries(distribution ?? {}).filter(([, probability]) => probability > 0);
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

function chosenAction(spot: number): string | undefined {
  return showsArrows.value ? solution.value?.tableStates[spot]?.actions[slice.value?.action(spot) ?? -1] : undefined;
}

function TableGraph({ world }: { world: TableWorld }): JSX.Element {
  const spots = new Map(solution.value?.tableStates.map(({ name }, spot) => [name, spot]));
  const names = Object.keys(world.states);
  const idOf = (name: string): string => `s${names.indexOf(name)}`;
  const nodes: DiagramNode[] = [];
  const edges: DiagramEdge[] = [];
  for (const [name, state] of Object.entries(world.states)) {
    const spot = spots.get(name) ?? -1;
    const chosen = chosenAction(spot);
    const labels = state.labels ?? [];
    const tint = colors.value.get(labels[0] ?? "");
    nodes.push({
      id: idOf(name),
      lines: [shortened(name, 18), ...(labels.length > 0 ? [shortened(labels.join(", "), 18)] : [])],
      caption: overlay.value === "none" ? undefined : (slice.value?.caption(spot) ?? ""),
      description: [name, ...labels, chosen && `the policy takes ${chosen}`].filter(Boolean).join(", "),
      initial: outcomesOf(world.initial).some(([start]) => start === name),
      fill: slice.value?.color(spot, palette.value) ?? mix(palette.value.floor, tint ?? palette.value.floor, 0.3),
      highlighted: step.value?.position.spot === spot,
    });
    for (const { actions, cost, outcomes } of distinctActions(world, name)) {
      const highlighted = actions.some((action) => action === chosen);
      // The tick marks the policy without colour. Its room is kept, so that the layout stays as the policy changes.
      const label = `${highlighted ? "✓" : "\u2007"}${shortened(actions.join(", "), 14)} · cost ${formatNumber(cost)}`;
      const via = outcomes.length === 1 ? idOf(outcomes[0]?.[0] ?? "") : `a${nodes.length}`;
      edges.push({ from: idOf(name), to: via, label, highlighted });
      if (outcomes.length === 1) continue;
      nodes.push({ id: via, lines: [], description: actions.join(", "), small: true, highlighted });
      for (const [target, probability] of outcomes)
        edges.push({ from: via, to: idOf(target), label: formatNumber(probability, 6), highlighted });
    }
  }
  const inspect = (id: string | null): void => {
    inspectedSpot.value = id === null ? null : (spots.get(names[Number(id.slice(1))] ?? "") ?? null);
  };
  return <Diagram name="The world's states and actions" nodes={nodes} edges={edges} onInspect={inspect} />;
}

function PolicyList(): JSX.Element {
  const states = solution.value?.tableStates ?? [];
  return (
    <table class="comparison listing">
      <caption>
        This world is too large to draw.{" "}
        {states.length > mostListed ? `These are the first ${mostListed} of its states.` : ""}
      </caption>
      <thead>
        <tr>
          <th scope="col">State</th>
          <th scope="col">Policy</th>
          {overlay.value !== "none" && <th scope="col">Overlay</th>}
        </tr>
      </thead>
      <tbody>
        {states.slice(0, mostListed).map(({ name }, spot) => (
          <tr key={name} class={step.value?.position.spot === spot ? "chosen" : undefined}>
            <th scope="row">{name}</th>
            <td>{chosenAction(spot) ?? "–"}</td>
            {overlay.value !== "none" && <td>{slice.value?.caption(spot) ?? "–"}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Tooltip(): JSX.Element {
  const name = solution.value?.tableStates[inspectedSpot.value ?? -1]?.name;
  return (
    <div role="status" class={name === undefined ? undefined : "tooltip left bottom"}>
      {name !== undefined && <ActionComparison title={name} />}
    </div>
  );
}

export function TableView({ world }: { world: TableWorld }): JSX.Element {
  const states = Object.values(world.states);
  const drawable =
    states.length <= mostDrawnStates &&
    states.flatMap((state) => Object.values(state.actions ?? {}).flatMap(({ to }) => outcomesOf(to))).length <=
      mostDrawnOutcomes;
  return (
    <div class="stage table-world">
      {drawable ? (
        <TableGraph world={world} />
      ) : (
        <Scroller>
          <PolicyList />
        </Scroller>
      )}
      <Tooltip />
    </div>
  );
}
