import type { JSX } from "preact";
import { mix } from "../../drawing/palette";
import type { Distribution, TableWorld } from "../../scenario/schema";
import { overlay } from "../../state/overlay";
import { step } from "../../state/playback";
import { palette } from "../../state/preferences";
import { inspectedSpot, showsArrows, slice } from "../../state/scene";
import { solution } from "../../state/solving";
import { colors } from "../../state/store";
import { formatNumber, shortened } from "../../support/wording";
import { Diagram, type DiagramEdge, type DiagramNode } from "../../ui/diagram";
import { ActionComparison } from "./action-comparison";

const mostDrawnStates = 30;
const mostDrawnOutcomes = 150;
const mostListed = 200;

function outcomesOf(distribution: Distribution | null | undefined): [state: string, probability: number][] {
  return typeof distribution === "string"
    ? [[distribution, 1]]
    : Object.entries(distribution ?? {}).filter(([, probability]) => probability > 0);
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
    for (const [action, { cost, to }] of Object.entries(state.actions ?? {})) {
      const outcomes = outcomesOf(to).filter(([target]) => names.includes(target));
      const highlighted = action === chosen;
      // The tick marks the policy without colour. Its room is kept, so that the layout stays as the policy changes.
      const label = `${highlighted ? "✓" : "\u2007"}${shortened(action, 14)}${cost != null && cost !== 1 ? ` (cost ${formatNumber(cost)})` : ""}`;
      const via = outcomes.length === 1 ? idOf(outcomes[0]?.[0] ?? "") : `a${nodes.length}`;
      edges.push({ from: idOf(name), to: via, label, highlighted });
      if (outcomes.length === 1) continue;
      nodes.push({ id: via, lines: [], description: action, small: true, highlighted });
      for (const [target, probability] of outcomes)
        edges.push({ from: via, to: idOf(target), label: formatNumber(probability, 6), highlighted });
    }
  }
  const inspect = (id: string | null): void => {
    inspectedSpot.value = id === null ? null : (spots.get(names[Number(id.slice(1))] ?? "") ?? null);
  };
  return (
    <Diagram name="The world's states and actions" nodes={nodes} edges={edges} direction="LR" onInspect={inspect} />
  );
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
    <div class="stage">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls. */}
      <section class="scroller table-world" tabIndex={0} aria-label="Table world">
        {drawable ? <TableGraph world={world} /> : <PolicyList />}
      </section>
      <Tooltip />
    </div>
  );
}
