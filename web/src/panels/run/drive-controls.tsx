import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Dot, type LucideIcon, RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { actionsAtHand, drive, lastMove, startDriving } from "../../state/driving";
import { step, steps } from "../../state/playback";
import { grid } from "../../state/store";
import { formatChance, formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";

const arrows = new Map<string, LucideIcon>([
  ["left", ArrowLeft],
  ["up", ArrowUp],
  ["down", ArrowDown],
  ["right", ArrowRight],
  ["stay", Dot],
]);

export function focusMap(): void {
  document.getElementById("map")?.focus({ preventScroll: true });
}

export function DriveButtons(): JSX.Element {
  const names = actionsAtHand.value;
  const restart = (): void => {
    startDriving();
    focusMap();
  };
  return (
    <>
      {grid.value
        ? [...arrows].map(([name, icon]) => (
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
      <IconButton icon={RotateCcw} name="Start again" named onClick={restart} />
    </>
  );
}

function verdict(): string {
  const [now, move] = [step.value, lastMove.value];
  if (!now || !move) return grid.value ? "Steer with the arrow keys. Space stays." : "Choose an action.";
  const lost = move.bestChance - move.made.chance;
  const judged =
    lost > 1e-9 * move.bestChance
      ? `"${move.made.name}" left ${formatChance(move.made.chance)}, where the best move kept ${formatChance(move.bestChance)}.`
      : `"${move.made.name}" gave away no chance.`;
  return `${now.position.task === null ? "The task is violated. " : ""}${judged} Cost so far: ${formatNumber(now.cost)}.`;
}

export function DriveScore(): JSX.Element {
  const chance = (value: number | null | undefined): string => (value == null ? "–" : formatChance(value));
  return (
    <div class="drive-score" role="status">
      <span>
        Your remaining chance <strong data-testid="your-chance">{chance(step.value?.chance)}</strong>
      </span>
      <span>
        Optimal, from your start <strong>{chance(steps.value[0]?.chance)}</strong>
      </span>
      <span class="hint">{verdict()}</span>
    </div>
  );
}
