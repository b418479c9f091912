import {
  BrickWall,
  CircleDot,
  Coins,
  DoorClosed,
  Eraser,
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
import { type Choice, Choices, NumberField } from "../../ui/controls";
import { LabelChips } from "./label-chips";
import { chosenTool, type Shape, settings, shape, type Tool, tool, usesLabel, usesShape } from "./tools";

const tools: Choice<Tool>[] = [
  { value: "look", name: "Look", icon: Hand, hint: "Point at a cell to compare its actions. Drag to pan." },
  {
    value: "wall",
    name: "Wall",
    icon: BrickWall,
    hint: "Drag on the map to build walls. Begin on a wall to remove them.",
  },
  { value: "erase", name: "Erase", icon: Eraser, hint: "Clears cells, and removes movers." },
  { value: "start", name: "Start", icon: Flag, hint: "Where the agent begins. Several starts are equally likely." },
  { value: "label", name: "Label", icon: Tag },
  { value: "pickup", name: "Pickup", icon: KeyRound },
  { value: "door", name: "Door", icon: DoorClosed },
  { value: "trap", name: "Trap", icon: CircleDot, hint: "The agent never leaves a trap." },
  { value: "cost", name: "Cost", icon: Coins, hint: "What a step from this cell costs." },
  { value: "ice", name: "Ice", icon: Snowflake, hint: "The chance that a move from here goes sideways." },
  { value: "wind", name: "Wind", icon: Wind, hint: "At chance 1 it is a conveyor." },
  { value: "mover", name: "Mover", icon: Ghost },
  { value: "route", name: "Route", icon: Route },
];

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
    <>
      <Choices
        name="Tool"
        class="tools"
        choices={tools}
        value={tool.value}
        onChange={(value) => {
          chosenTool.value = value;
        }}
      />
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
        <span class="hint">{labelPrompts[tool.value] ?? tools.find(({ value }) => value === tool.value)?.hint}</span>
        {usesLabel.value && <LabelChips />}
      </div>
    </>
  );
}
