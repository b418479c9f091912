import type { JSX } from "preact";
import type { Score } from "../../core/protocol";
import { isChallenge } from "../../state/driving";
import { toPlace } from "../../state/importing";
import { latestSolution, outdatedSolution, solution } from "../../state/solving";
import { canPlan } from "../../state/store";
import { formatResult } from "../../support/verdict";
import { formatChance, formatNumber } from "../../support/wording";

const figures = [
  {
    key: "probability",
    name: "Chance of success",
    brief: "Chance",
    symbol: "p",
    meaning: "That the task is satisfied. It comes before any cost.",
  },
  {
    key: "transient_cost",
    name: "Cost to get there",
    brief: "To get there",
    symbol: "J",
    meaning: "Paid until the task is done or the agent settles, on runs that succeed.",
  },
  {
    key: "gain",
    name: "Cost per step afterwards",
    brief: "Then a step",
    symbol: "g",
    meaning: "The average of keeping the task up for ever.",
  },
  {
    key: "value",
    name: "Value",
    brief: "Value",
    symbol: "V",
    meaning: "p (J + λ g): what is minimised, once p is highest.",
  },
] as const;

function shown(score: Partial<Score> | undefined, key: (typeof figures)[number]["key"]): string {
  const value = score?.[key];
  if (value === undefined || value === null) return "–";
  return key === "probability" ? formatChance(value) : formatNumber(value);
}

/** Without a table of the true dynamics, only runs can score a policy. */
function Rollouts(): JSX.Element {
  const { rollouts, success_within_horizon: share = 0 } = solution.value?.report.policy ?? {};
  if (!rollouts) return <p class="hint">This world's true dynamics are no table, so there is no exact score.</p>;
  return (
    <dl class="figures rollouts">
      <div>
        <dt>Success within {rollouts.horizon} steps</dt>
        <dd>
          <strong data-testid="probability">{formatChance(share, 1)}</strong>
        </dd>
        <dd class="hint">
          Of {formatNumber(rollouts.runs)} real runs. With 95% confidence, the true share is above{" "}
          {Math.floor(1000 * rollouts.bounds[0]) / 10}%.
        </dd>
      </div>
    </dl>
  );
}

export function Figures({ showsLongRun }: { showsLongRun: boolean }): JSX.Element {
  const answer = latestSolution.value;
  const report = answer?.report;
  if (!canPlan.value) return <Rollouts />;
  if (toPlace.value === "goal") return <p class="hint">Waiting until the map has a goal.</p>;
  if (isChallenge.value)
    return <p>The policy and its figures are hidden. Can you do the task? Then untick “Challenge”, and compare.</p>;
  const verdict = report?.property;
  const isBrief = showsLongRun || verdict !== undefined;
  return (
    <dl
      class={`figures ${isBrief ? "all" : ""} ${outdatedSolution.value ? "outdated" : ""}`}
      inert={outdatedSolution.value !== null}
    >
      {verdict && (
        <div title={verdict.refusal ?? verdict.property}>
          <dt>Result</dt>
          <dd>
            <strong data-testid={solution.value ? "property" : undefined}>{formatResult(verdict)}</strong>
          </dd>
        </div>
      )}
      {figures.slice(0, showsLongRun && !verdict ? undefined : 2).map(({ key, name, brief, symbol, meaning }) => {
        const [attained, best] = [shown(report?.policy, key), shown(report?.optimum, key)];
        return (
          <div key={key} title={`${name}, ${symbol}. ${meaning}`}>
            <dt>
              {isBrief ? brief : name} {isBrief && <var>{symbol}</var>}
            </dt>
            <dd>
              <strong data-testid={solution.value ? key : undefined} title={String(report?.policy[key] ?? "")}>
                {attained}
              </strong>
              {attained !== best && (
                <span class="hint">
                  {" "}
                  {verdict && key !== "probability" ? "least" : "optimum"} {best}
                </span>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
