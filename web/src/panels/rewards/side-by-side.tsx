import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { formatChance, formatNumber } from "../../support/wording";
import { useSize } from "../../ui/zoom-box";
import { aspectOf, PolicyPicture } from "./policy-picture";
import { formatRange, isUncertain, reaches } from "./samples";
import { isScoreCurrent, ourView, type Scored } from "./scoring";

/** In pixels, about. */
const captionHeight = 50;

interface PaneProps {
  name: string;
  testId: string;
  chance: string;
  fallsShort?: boolean;
  note: string;
  children: ComponentChildren;
}

function Pane({ name, testId, chance, fallsShort, note, children }: PaneProps): JSX.Element {
  return (
    <section class="rewarded-pane" aria-label={name}>
      <header>
        <h3>{name}</h3>
        <strong class={fallsShort ? "complaint" : undefined} data-testid={isScoreCurrent.value ? testId : undefined}>
          {chance}
        </strong>
        <p class="hint">{note}</p>
      </header>
      {children && <div class="picture">{children}</div>}
    </section>
  );
}

function costs(transient: number | null | undefined, gain: number | null | undefined): string {
  return transient == null || gain == null
    ? "No run succeeds."
    : `Cost ${formatNumber(transient)} to get there, then ${formatNumber(gain)} a step.`;
}

export function SideBySide({ scored }: { scored: Scored }): JSX.Element {
  const { about } = scored;
  const { policy } = about.report;
  const ours = policy.probability ?? 0;
  const box = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(box);
  const aspect = aspectOf(about);
  const isStacked =
    aspect === null ||
    Math.min(width / aspect, height / 2 - captionHeight) > Math.min(width / 2 / aspect, height - captionHeight);
  const view = ourView.value?.about === about ? ourView.value : null;
  const hasMemory = view && about.report.automaton.states > 1;
  const memory = view?.focus
    ? `Our arrows are for automaton state ${view.focus.task}.`
    : `No run gets to automaton state ${view?.picked}.`;
  const tiesDecide = isUncertain(scored) && scored.tiedStates > 0;
  const ties = tiesDecide ? `Ties decide. By the first action: ${formatChance(scored.chance)}. ` : "";
  const marked = scored.routeSucceeds
    ? "each one's likeliest success"
    : "the rewards' likeliest run, our likeliest success";
  const mapHeight = about.world.type === "grid" && aspect ? `${width / 2 / aspect}px` : "1fr";
  return (
    <div class={isScoreCurrent.value ? "rewarded" : "rewarded outdated"}>
      <div ref={box} class={isStacked ? "panes above" : "panes beside"} style={{ "--picture": mapHeight }}>
        <Pane
          name="With rewards"
          testId="reward-chance"
          chance={formatRange(scored)}
          fallsShort={!reaches(scored.least, ours)}
          note={ties + costs(scored.transientCost, scored.gain)}
        >
          {aspect && <PolicyPicture about={about} name="The reward policy" slice={scored.slice} route={scored.route} />}
        </Pane>
        <Pane
          name="With the task"
          testId="our-chance"
          chance={formatChance(ours)}
          note={costs(policy.transient_cost, policy.gain)}
        >
          {aspect && (
            <PolicyPicture
              about={about}
              name="Our policy"
              route={about.route}
              slice={view?.slice}
              collected={view?.focus?.collected}
              facing={view?.focus?.facing}
            />
          )}
        </Pane>
      </div>
      <p class="hint">
        Both are scored exactly. {aspect && `Marked: ${marked}.`} {aspect && hasMemory && memory}
      </p>
    </div>
  );
}
