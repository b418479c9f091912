import type { JSX } from "preact";
import type { SeparatingWord } from "../../core/exercise-protocol";
import { colors } from "../../state/store";
import { shortened } from "../../support/wording";

const mostStretches = 40;

/** Steps in a row that have the same labels. */
interface Stretch {
  first: number;
  length: number;
  labels: string[];
}

function stretchesOf({ steps }: SeparatingWord, from: number, to: number): Stretch[] {
  const stretches: Stretch[] = [];
  steps.slice(from, to).forEach(({ labels }, index) => {
    const last = stretches.at(-1);
    if (last && JSON.stringify(last.labels) === JSON.stringify(labels)) last.length += 1;
    else stretches.push({ first: from + index, length: 1, labels });
  });
  return stretches;
}

function Stretches({ stretches, now }: { stretches: Stretch[]; now: number }): JSX.Element {
  return (
    <>
      {stretches.slice(0, mostStretches).map(({ first, length, labels }) => (
        <li key={first} class="stretch" aria-current={now >= first && now < first + length ? "step" : undefined}>
          {labels.map((label) => (
            <code key={label} style={{ background: `${colors.value.get(label) ?? "#999999"}40` }}>
              {shortened(label, 24)}
            </code>
          ))}
          {labels.length === 0 && <span class="hint">no label</span>}
          {length > 1 && ` ×${length}`}
        </li>
      ))}
      {stretches.length > mostStretches && <li>…</li>}
    </>
  );
}

/** The labels of an endless sequence, with its loop in a frame. `playing` counts steps through any number of laps. */
export function LassoStrip({ lasso, playing = -1 }: { lasso: SeparatingWord; playing?: number }): JSX.Element {
  const { steps, loopStart } = lasso;
  const now = playing < loopStart ? playing : loopStart + ((playing - loopStart) % (steps.length - loopStart));
  return (
    <ol class="lasso" aria-label="The labels, step by step" data-testid="lasso">
      <Stretches stretches={stretchesOf(lasso, 0, loopStart)} now={now} />
      <li>
        <ol class="lasso loop" aria-label="The loop">
          <Stretches stretches={stretchesOf(lasso, loopStart, steps.length)} now={now} />
          <li class="hint">↻ for ever</li>
        </ol>
      </li>
    </ol>
  );
}
