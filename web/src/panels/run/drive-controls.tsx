import {
  ArrowDown,
  ArrowDownLeft,
  ArrowDownRight,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ArrowUpLeft,
  ArrowUpRight,
  CornerUpLeft,
  CornerUpRight,
  Dot,
  type LucideIcon,
  RotateCcw,
} from "lucide-preact";
import type { JSX } from "preact";
import type { GridWorld } from "../../scenario/schema";
import { actionsAtHand, drive, isChallenge, lastMove, startDriving } from "../../state/driving";
import { step } from "../../state/playback";
import { changeView, grid } from "../../state/store";
import { formatChance, formatNumber } from "../../support/wording";
import { IconButton, Toggle } from "../../ui/controls";

const straight: Record<string, LucideIcon> = { left: ArrowLeft, up: ArrowUp, down: ArrowDown, right: ArrowRight };

function arrowsFor({ moves }: GridWorld): [action: string, icon: LucideIcon][] {
  const diagonals = {
    "up-left": ArrowUpLeft,
    "up-right": ArrowUpRight,
    "down-left": ArrowDownLeft,
    "down-right": ArrowDownRight,
  };
  const steps =
    moves === "heading"
      ? { left: CornerUpLeft, forward: ArrowUp, right: CornerUpRight }
      : { ...straight, ...(moves === 8 && diagonals) };
  return Object.entries({ ...steps, stay: Dot });
}

export function focusMap(): void {
  document.getElementById("map")?.focus({ preventScroll: true });
}

function DriveButtons(): JSX.Element {
  const names = actionsAtHand.value;
  const restart = (): void => {
    startDriving();
    focusMap();
  };
  return (
    <>
      {grid.value
        ? arrowsFor(grid.value.world).map(([name, icon]) => (
            <IconButton
              key={name}
              icon={icon}
              name={`Move: ${name}`}
              disabled={!names.includes(name)}
              onClick={() => drive(name)}
            />
          ))
        : names.map((name) => (
            <button key={name} type="button" onClick={() => drive(name)}>
              {name}
            </button>
          ))}
      <IconButton icon={RotateCcw} name="Start again" onClick={restart} />
    </>
  );
}

function verdict(): string {
  const [now, move] = [step.value, lastMove.value];
  if (!now || !move)
    return grid.value ? "Steer with these buttons or the arrow keys. Space stays." : "Choose an action.";
  const outcome = now.position.task === null ? "The task is violated. " : "";
  if (isChallenge.value)
    return `${outcome}${now.accepting ? "That was a ✓ edge. " : ""}Cost so far: ${formatNumber(now.cost)}.`;
  const lost = move.bestChance - move.made.chance;
  const judged =
    lost > 1e-9 * move.bestChance
      ? `"${move.made.name}" left ${formatChance(move.made.chance)}, where the best move kept ${formatChance(move.bestChance)}.`
      : `"${move.made.name}" gave away no chance.`;
  return `${outcome}${judged} Cost so far: ${formatNumber(now.cost)}.`;
}

export function DriveControls(): JSX.Element {
  const chance = step.value?.chance;
  return (
    <>
      <DriveButtons />
      <p class="row drive-score" role="status">
        {!isChallenge.value && (
          <strong data-testid="your-chance" title="Your remaining chance, if you play best from here">
            {chance == null ? "–" : formatChance(chance)}
          </strong>
        )}
        <span class="hint key">{verdict()}</span>
      </p>
      <Toggle
        name="Challenge"
        isOn={isChallenge.value}
        onChange={(isOn) => {
          changeView({ driving: isOn ? "challenge" : "open" });
          focusMap();
        }}
      />
    </>
  );
}
