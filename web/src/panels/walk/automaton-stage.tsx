import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Step as RunStep } from "../../core/protocol";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { drawActors, drawGrid, wholeGrid } from "../../drawing/grid-drawing";
import type { Point } from "../../drawing/painter";
import { centreOf, type Grid, gridOf } from "../../scenario/grid";
import { palette } from "../../state/preferences";
import { resource } from "../../state/resource";
import { askAbout } from "../../state/solving";
import { colors } from "../../state/store";
import { counted, shortened } from "../../support/wording";
import { Diagram } from "../../ui/diagram";
import { useSize } from "../../ui/zoom-box";
import { readingCaption, runPosition } from "./common-steps";
import { runSoFar, step } from "./moment";
import { subject } from "./recording";
import { inPixels } from "./sheet-layout";
import { nameOf } from "./sheets";
import { Caption, Scrubber } from "./stage-parts";

const mostStatesDrawn = 8;
const mostEdgesDrawn = 40;
const lettersShown = 14;

/** A large automaton is drawn from the run's state on. */
const centre = computed(() =>
  (subject.value?.report.automaton.states ?? 0) > mostStatesDrawn
    ? (runSoFar.value
        .map(({ position }) => position.task)
        .filter((task) => task !== null)
        .at(-2) ?? 0)
    : 0,
);

const sketch = resource(() => {
  const [about, request] = [subject.value, { centre: centre.value, most: mostStatesDrawn }];
  return about && step.value.id === "automaton" ? () => askAbout(about, "automaton", request) : null;
});

function RunOnMap({ grid, run }: { grid: Grid; run: RunStep[] }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(host);
  const fitting = Math.min(64, width / grid.columns, height / grid.rows);
  const unit = fitting >= 8 ? Math.floor(fitting) : fitting;
  const size: Point = [unit * grid.columns, unit * grid.rows];
  const now = run.at(-1)?.position;
  const scene = { grid, palette: palette.value, colors: colors.value, collected: new Set(now?.collected) };
  useLayoutEffect(() => {
    const canvas = host.current?.querySelector("canvas");
    const painter = canvas && unit > 0 && CanvasPainter.on(canvas, size, unit, [0, 0]);
    if (!painter) return;
    const trail = run.map(({ position }) => centreOf(grid, position.spot));
    const movers = now?.movers.map((cell) => centreOf(grid, cell)) ?? [];
    drawGrid(painter, scene, wholeGrid(grid));
    drawActors(painter, scene, {
      agent: trail.at(-1),
      violated: now?.task === null,
      facing: now?.facing,
      movers,
      trail,
    });
  });
  return (
    <div ref={host} class="walk-map" role="img" aria-label="A run on the map">
      <canvas style={inPixels({ width: size[0], height: size[1] })} />
    </div>
  );
}

/** The automaton as it reads a run. */
export function AutomatonStage(): JSX.Element | null {
  const [about, run] = [subject.value, runSoFar.value];
  if (!about || sketch.value?.about !== about) return null;
  const { states, edges } = sketch.value.value;
  const [now, before] = [run.at(-1), run.at(-2)];
  const total = about.report.automaton.states;
  const isJump = (from: number, to: number): boolean => {
    const ways = edges.filter((edge) => edge.from === from && edge.to === to);
    return ways.length > 0 && ways.every(({ jump }) => jump);
  };
  return (
    <div class="walk-picture walk-reading">
      {about.world.type === "grid" && <RunOnMap grid={gridOf(about.world)} run={run} />}
      <ol class="walk-word" aria-label="The labels read">
        {run.slice(-lettersShown).map(({ labels }, index) => (
          <li key={index} style={{ borderBottomColor: colors.value.get(labels[0] ?? "") }}>
            {shortened(labels.join(" "), 24) || "·"}
          </li>
        ))}
      </ol>
      <div class="walk-diagram">
        <Diagram
          name="The automaton as it reads a run"
          nodes={states.map(({ id, remaining }) => ({
            id: String(id),
            lines: [remaining ? `${id}: ${shortened(nameOf({ remaining }), total > 4 ? 16 : 30)}` : `state ${id}`],
            description: `State ${id}: ${remaining}`,
            initial: id === 0,
            highlighted: id === now?.position.task,
          }))}
          edges={edges.slice(0, mostEdgesDrawn).map(({ from, to, condition, accepting, jump }) => ({
            from: String(from),
            to: String(to),
            label: jump ? "jump" : shortened(condition, 18),
            kind: jump ? "jump" : accepting ? "accepting" : undefined,
            highlighted:
              from === (before?.position.task ?? 0) &&
              to === now?.position.task &&
              (jump || accepting === now.accepting),
          }))}
        />
      </div>
      <p class="hint walk-note">
        {total > states.length && `${states.length} of ${counted(total, "state")} are drawn, from the run's on. `}
        {edges.length > mostEdgesDrawn && `${counted(edges.length - mostEdgesDrawn, "edge")} left out. `}
        {edges.some(({ jump }) => jump) && "A dashed jump reads nothing: it is the agent's own choice to commit."}
      </p>
      <Caption text={readingCaption(run, isJump)} />
      <Scrubber position={runPosition({ index: run.length - 1 })} />
    </div>
  );
}
