import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { TableWorld } from "../../scenario/schema";
import { explored, shot } from "../../state/journey";
import { overlay } from "../../state/overlay";
import { step } from "../../state/playback";
import { palette } from "../../state/preferences";
import { inspectedSpot, showsArrows, slice } from "../../state/scene";
import { solution } from "../../state/solving";
import { Scroller } from "../../ui/panel";
import { isDrawable, TableDiagram } from "../../ui/table-diagram";
import { ActionComparison } from "./action-comparison";

const mostListed = 200;

const agentSpot = computed(() => (shot.value ?? step.value?.position)?.spot);
const isDark = (spot: number): boolean => explored.value?.has(spot) === false;

function chosenAction(spot: number): string | undefined {
  return showsArrows.value ? solution.value?.tableStates[spot]?.actions[slice.value?.action(spot) ?? -1] : undefined;
}

function TableGraph({ world }: { world: TableWorld }): JSX.Element {
  const spots = new Map(solution.value?.tableStates.map(({ name }, spot) => [name, spot]));
  return (
    <TableDiagram
      name="The world's states and actions"
      world={world}
      lookOf={(state) => {
        const spot = spots.get(state) ?? -1;
        return {
          chosen: chosenAction(spot),
          caption: overlay.value === "none" ? undefined : (slice.value?.caption(spot) ?? ""),
          fill: slice.value?.color(spot, palette.value) ?? undefined,
          highlighted: agentSpot.value === spot,
          isDark: isDark(spot),
        };
      }}
      onInspect={(state) => {
        inspectedSpot.value = state === null ? null : (spots.get(state) ?? null);
      }}
    />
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
          <tr key={name} class={agentSpot.value === spot ? "chosen" : undefined}>
            <th scope="row">{isDark(spot) ? `${name} (not visited)` : name}</th>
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
  return (
    <div class="stage table-world">
      {isDrawable(world) ? (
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
