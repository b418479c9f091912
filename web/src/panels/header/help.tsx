import type { JSX } from "preact";
import { Dialog } from "../../ui/controls";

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
  ["Space", "Paint at the cursor, or stay when you drive."],
  ["Shift + arrows", "Paint while moving: a line, a rectangle or a route."],
  ["+  −  0", "Zoom in, out, and to fit. Or Ctrl + wheel, or pinch."],
  ["Ctrl + V", "On the map: paste a map drawn in text."],
  ["Ctrl + Z", "Undo. With Shift, redo."],
  ["Right button", "Erase. The middle button or two fingers pan."],
];

function Terms({ rows }: { rows: string[][] }): JSX.Element {
  return (
    <dl class="terms">
      {rows.map(([term, meaning]) => (
        <div key={term}>
          <dt>
            <code>{term}</code>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Help({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="How it works" onClose={onClose}>
      <p>
        Paint a world, and say what the agent must do in terms of its labels. The playground finds the policy with the
        highest chance of doing it, and among those the cheapest. The method is LCP, from{" "}
        <cite>Policy Optimization with Linear Temporal Logic Constraints</cite> (Voloshin, Le, Chaudhuri and Yue,
        NeurIPS 2022). All of it runs in your browser.
      </p>
      <h3>Tasks</h3>
      <Terms rows={operators} />
      <h3>Keys</h3>
      <Terms rows={keys} />
    </Dialog>
  );
}
