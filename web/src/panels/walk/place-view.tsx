import type { JSX } from "preact";
import { jumpBit } from "../../core/walk-protocol";
import { formatNumber, formatProbability } from "../../support/wording";
import { has } from "./board";
import { inspected, shortName } from "./inspection";
import type { Drawing, Moment, WalkStep } from "./step";

/** The inspected state in words, since a small map has no room for them. */
export function PlaceView({
  moment,
  step,
  drawing,
}: {
  moment: Moment;
  step: WalkStep;
  drawing: Drawing;
}): JSX.Element {
  const { number = 0, details } = inspected.value?.walk === moment.walk ? inspected.value : {};
  const [cell, task] = [moment.cells[number], moment.walk.sheets[Math.floor(number / moment.walk.spots)]?.task];
  if (details === undefined) return <p class="hint">Pick a state on a map to inspect it.</p>;
  if (!details || !cell) return <p class="hint">The agent is never there with the automaton in state {task}.</p>;
  const { kept, cut, taken, lap, action } = drawing.panes[0]?.mark(cell) ?? {};
  const scale = drawing.key.find((entry) => "scale" in entry);
  const figures = drawing.panes.flatMap(({ name }, pane) => {
    const value = pane === 0 ? cell.first : cell.second;
    return scale && value >= 0
      ? [
          `${name?.toLowerCase() ?? ""} ${scale.name} ${scale.name === "chance" ? formatProbability(value) : formatNumber(value)}`,
        ]
      : [];
  });
  const actions = [...details.actions, { name: "jump", symbol: jumpBit, chance: undefined }].flatMap(
    ({ name, symbol, chance }) => {
      const isTaken = has(taken, symbol) || name === action?.name;
      const role = has(cut, symbol)
        ? "✕"
        : has(kept, symbol)
          ? "▸"
          : isTaken
            ? "➜"
            : has(lap, symbol)
              ? "on a lap:"
              : null;
      const after = step.film === "keeping" && chance !== undefined ? ` ${formatProbability(chance)}` : "";
      return role ? [{ text: `${role} ${name}${after}`, isCut: role === "✕" }] : [];
    },
  );
  return (
    <p class="walk-place">
      <strong>{shortName(details.name)}</strong> in state {task}
      {figures.length > 0 && `: ${figures.join(", ")}`}
      {actions.map(({ text, isCut }) => (
        <span key={text} class={isCut ? "complaint" : undefined}>
          {text}
        </span>
      ))}
    </p>
  );
}
