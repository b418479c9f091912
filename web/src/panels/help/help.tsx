import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../ui/controls";
import { lazily } from "../../ui/lazy";

const Manual = lazily(async () => (await import("./manual")).Manual);

const overlays = [
  ["Policy", "What the agent does in each cell, at the run's present stage. A dot means “stay”."],
  ["Route", "The likeliest successful run, from start to end."],
  ["Chance", "The best chance of success from each cell. Hopeless cells stay uncoloured."],
  ["Cost to go", "What a successful run from there costs: the way, and λ times the cost of a step afterwards."],
  ["Components", "Where the agent can keep up the task for ever, whatever its luck."],
  ["Time spent", "Where the policy is, on average, early in a run."],
  ["Samples", "In Learn: how often the simulator was asked about each cell."],
];

const learners = [
  ["Certified", "Samples where it is least sure, and stops once it can prove that its policy is nearly the best."],
  ["LCP as published", "The paper's algorithm. Its guarantee needs far more samples than it is given here."],
  ["LCRL", "Q-learning with a reward for each accepting edge. It ignores costs, and proves nothing."],
  ["Shaped LCRL", "LCRL with more rewards and costs mixed in, as the paper compares it."],
];

const operators = [
  ["F a", "At some point, a."],
  ["G a", "Always a. So G !a is never a."],
  ["X a", "In the next step, a."],
  ["a U b", "a until b, and b must come."],
  ["GF a", "Again and again, a."],
  ["FG a", "From some point on, always a."],
  ["F<=5 a", "Within five steps, a."],
  ["! & | ->", "Not, and, or, implies."],
];

const keys = [
  ["Arrows", "On the map: move the cursor, or steer when you drive."],
  ["Home, End, Page keys", "The diagonals, when you drive with eight moves."],
  ["Space", "Paint at the cursor, or stay when you drive."],
  ["Shift + arrows", "Paint while moving: a line, a rectangle or a route."],
  ["+  −  0", "Zoom in, out, and to fit. Or Ctrl + wheel, or pinch."],
  ["Ctrl + V", "On the map: paste a map drawn in text, or a scenario."],
  ["Ctrl + Z", "Undo. With Shift, redo."],
  ["Right button", "Erase. The middle button or two fingers pan."],
];

function Terms({ rows, isCode }: { rows: string[][]; isCode?: boolean }): JSX.Element {
  return (
    <dl class="terms">
      {rows.map(([term, meaning]) => (
        <div key={term}>
          <dt>{isCode ? <code>{term}</code> : term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Help({ onClose }: { onClose: () => void }): JSX.Element {
  const [showsManual, setShowsManual] = useState(false);
  if (showsManual)
    return (
      <Dialog title="Manual" onClose={onClose} wide>
        <Manual />
      </Dialog>
    );
  return (
    <Dialog title="Help" onClose={onClose} wide>
      <p>
        Paint a world, and say what the agent must do in terms of its labels. The playground finds the policy with the
        highest chance of doing it, and among those the cheapest. <strong>Plan</strong> knows the world's chances;{" "}
        <strong>Learn</strong> may only try things out. All of it runs in your browser. The method is LCP, from{" "}
        <a href="https://arxiv.org/abs/2206.09546" target="_blank" rel="noreferrer">
          Policy Optimization with Linear Temporal Logic Constraints
        </a>{" "}
        (Voloshin, Le, Chaudhuri and Yue, NeurIPS 2022).
      </p>
      <div class="row">
        <button type="button" class="primary" onClick={() => setShowsManual(true)}>
          Read the manual
        </button>
      </div>
      <div class="columns">
        <section>
          <h3>Tasks</h3>
          <Terms rows={operators} isCode />
        </section>
        <section>
          <h3>On the map</h3>
          <Terms rows={overlays} />
        </section>
        <section>
          <h3>Ways of learning</h3>
          <Terms rows={learners} />
        </section>
        <section>
          <h3>Keys</h3>
          <Terms rows={keys} />
        </section>
      </div>
    </Dialog>
  );
}
