import { computed } from "@preact/signals";
import { Map as MapIcon } from "lucide-preact";
import type { FunctionComponent, JSX } from "preact";
import { WhyView } from "./panels/why/why-view";
import { WorldPanel } from "./panels/world/world-panel";
import type { View } from "./scenario/look";
import { availableViews, view } from "./state/arrangement";
import { isChallenge } from "./state/driving";
import { changeView } from "./state/store";
import { Choices, IconButton } from "./ui/controls";
import { lazily } from "./ui/lazy";
import { Panel, Scroller } from "./ui/panel";

// The views that take turns beside the map. One with a stage also takes the map's place.

const views: Record<View, { name: string; title?: string; Side: FunctionComponent; Stage?: FunctionComponent }> = {
  why: { name: "Explain", Side: WhyView },
  "trade-offs": {
    name: "Trade-offs",
    Side: lazily(async () => (await import("./panels/trade-offs/trade-offs-view")).TradeOffsView),
  },
  learning: {
    name: "Learning",
    Side: lazily(async () => (await import("./panels/learning/learning-view")).LearningView),
  },
  compare: { name: "Compare", Side: lazily(async () => (await import("./panels/learning/compare")).Compare) },
  walk: {
    name: "How it works",
    Side: lazily(async () => (await import("./panels/walk/walk-view")).Side),
    Stage: lazily(async () => (await import("./panels/walk/walk-view")).Stage),
  },
  rewards: {
    name: "Rewards?",
    title: "Why not just rewards?",
    Side: lazily(async () => (await import("./panels/rewards/rewards-view")).Side),
    Stage: lazily(async () => (await import("./panels/rewards/rewards-view")).Stage),
  },
  properties: {
    name: "Properties",
    Side: lazily(async () => (await import("./panels/properties/properties-view")).PropertiesView),
  },
  exercise: { name: "Exercise", Side: lazily(async () => (await import("./panels/exercise/exercise-view")).Side) },
};

export const hasStage = computed(() => views[view.value].Stage !== undefined && !isChallenge.value);

export function StageOrWorld(): JSX.Element {
  const { name, title = name, Stage } = views[view.value];
  if (!Stage || !hasStage.value) return <WorldPanel />;
  const head = (
    <>
      <h2>{title}</h2>
      <span class="spacer" />
      <IconButton icon={MapIcon} name="Back to the map" named onClick={() => changeView({ view: undefined })} />
    </>
  );
  return (
    <Panel place="world" name={title} head={head}>
      <div class="stage">
        <Stage />
      </div>
    </Panel>
  );
}

export function ViewPanel(): JSX.Element {
  const { name, Side } = views[view.value];
  const tabs = availableViews.value.map((value) => ({ value, name: views[value].name, hint: views[value].title }));
  const head = (
    <Choices
      name="View"
      class="tabs"
      choices={tabs}
      value={view.value}
      onChange={(value) => changeView({ view: value })}
    />
  );
  return (
    <Panel place="view" name={name} head={head}>
      <Scroller key={view.value}>
        {isChallenge.value && view.value !== "exercise" ? (
          <p class="hint">This is hidden during the challenge.</p>
        ) : (
          <Side />
        )}
      </Scroller>
    </Panel>
  );
}
