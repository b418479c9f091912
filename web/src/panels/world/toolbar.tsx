import { signal } from "@preact/signals";
import {
  BrickWall,
  CircleDot,
  Coins,
  Diamond,
  DoorClosed,
  Ellipsis,
  Eraser,
  Fence,
  Flag,
  Ghost,
  Hand,
  KeyRound,
  PaintBucket,
  Pencil,
  Route,
  Snowflake,
  Square,
  Tag,
  Wind,
} from "lucide-preact";
import type { JSX } from "preact";
import * as ranges from "../../scenario/ranges";
import { windDirections } from "../../scenario/schema";
import { stopPlacing } from "../../state/importing";
import { type Choice, Choices, NumberField } from "../../ui/controls";
import { LabelChips } from "./label-chips";
import { chosenTool, type Shape, settings, shape, type Tool, tool, usesLabel, usesShape } from "./tools";

const tools: Choice<Tool>[] = [
  { value: "look", name: "Look", icon: Hand, hint: "Point at a cell to compare its actions. Drag to pan." },
  {
    value: "wall",
    name: "Wall",
    icon: BrickWall,
    hint: "Drag to build walls. Begin on one to remove them.",
  },
  { value: "erase", name: "Erase", icon: Eraser, hint: "Clears cells, and removes their movers and thin walls." },
  { value: "start", name: "Start", icon: Flag, hint: "Where the agent begins. Several starts are equally likely." },
  { value: "label", name: "Label", icon: Tag },
  { value: "ice", name: "Ice", icon: Snowflake, hint: "The chance that a move from here slips." },
  {
    value: "fence",
    name: "Thin wall",
    icon: Fence,
    hint: "Click or drag along the lines. By keyboard: Shift and an arrow.",
  },
  { value: "pickup", name: "Pickup", icon: KeyRound },
  { value: "door", name: "Door", icon: DoorClosed },
  { value: "trap", name: "Trap", icon: CircleDot, hint: "The agent never leaves a trap." },
  { value: "cost", name: "Cost", icon: Coins, hint: "What a step from this cell costs." },
  { value: "wind", name: "Wind", icon: Wind, hint: "At chance 1 it is a conveyor." },
  {
    value: "teleport",
    name: "Teleport",
    icon: Diamond,
    hint: "Drag from a cell to where it leads. A click leads to the start.",
  },
  { value: "mover", name: "Mover", icon: Ghost },
  { value: "route", name: "Route", icon: Route },
];

const toolsShownFirst = 6;
const showsAllTools = signal(false);

const labelPrompts: Partial<Record<Tool, string>> = {
  label: "Mark cells as",
  pickup: "Holds once, as",
  door: "Opened by the pickup",
  mover: "Roams, as",
  route: "Drag its route, as",
};

const shapes: Choice<Shape>[] = [
  { value: "free", name: "Freehand", icon: Pencil, hint: "Freehand" },
  { value: "rectangle", name: "Rectangle", icon: Square, hint: "Rectangle" },
  { value: "fill", name: "Fill", icon: PaintBucket, hint: "Fill" },
];

const winds = windDirections.map((value) => ({ value, name: value }));

function set(changes: Partial<typeof settings.value>): void {
  settings.value = { ...settings.value, ...changes };
}

function BrushSettings(): JSX.Element | null {
  const { cost, slip, wind, chase, addsStart } = settings.value;
  switch (tool.value) {
    case "cost":
      return (
        <NumberField name="Cost of a step" value={cost} {...ranges.cost} onChange={(value) => set({ cost: value })} />
      );
    case "ice":
      return <NumberField name="Slip" value={slip} {...ranges.chance} onChange={(value) => set({ slip: value })} />;
    case "mover":
      return (
        <NumberField
          name="Chance to chase"
          value={chase}
          {...ranges.chance}
          onChange={(value) => set({ chase: value })}
        />
      );
    case "wind":
      return (
        <>
          <Choices
            name="Wind direction"
            choices={winds}
            value={wind.to}
            onChange={(to) => set({ wind: { ...wind, to } })}
          />
          <NumberField
            name="Chance"
            value={wind.chance}
            {...ranges.chance}
            onChange={(chance) => set({ wind: { ...wind, chance } })}
          />
        </>
      );
    case "start":
      return (
        <label>
          <input type="checkbox" checked={addsStart} onChange={() => set({ addsStart: !addsStart })} />
          Keep the other starts
        </label>
      );
    default:
      return null;
  }
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      <Choices
        name="Tool"
        class="tools"
        choices={showsAllTools.value ? tools : tools.slice(0, toolsShownFirst)}
        value={tool.value}
        onChange={(value) => {
          chosenTool.value = value;
          stopPlacing();
        }}
      />
      {!showsAllTools.value && (
        <button
          type="button"
          class="quiet"
          aria-label="More brushes"
          onClick={() => {
            showsAllTools.value = true;
            queueMicrotask(() => document.querySelector<HTMLElement>(".tools :checked")?.focus());
          }}
        >
          <Ellipsis size={16} aria-hidden="true" />
          More
        </button>
      )}
    </div>
  );
}

export function BrushBar(): JSX.Element {
  return (
    <div class="row brush">
      {usesShape.value && (
        <Choices
          name="Shape"
          class="segments icons"
          choices={shapes}
          value={shape.value}
          onChange={(value) => {
            shape.value = value;
          }}
        />
      )}
      <BrushSettings />
      <span class={usesLabel.value ? "hint" : "hint aside"}>
        {labelPrompts[tool.value] ?? tools.find(({ value }) => value === tool.value)?.hint}
      </span>
      {usesLabel.value && <LabelChips />}
    </div>
  );
}
