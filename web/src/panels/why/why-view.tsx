import { Footprints, GraduationCap } from "lucide-preact";
import type { JSX } from "preact";
import type { Report } from "../../core/protocol";
import { lessons } from "../../scenario/lessons";
import { awaitsRequest, bargain, requestAnalysis, why } from "../../state/analysis";
import { isEmbedded } from "../../state/arrangement";
import { openBuiltIn } from "../../state/navigation";
import { remarks } from "../../state/remarks";
import { latestSolution, solution } from "../../state/solving";
import { changeView, current } from "../../state/store";
import { isOfRewards } from "../../support/verdict";
import { formatChance, formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { WhereLost } from "./losses";

function Summary({ report: { policy, optimum } }: { report: Report }): JSX.Element | null {
  const { probability, transient_cost: cost } = policy;
  if (!probability || cost == null || !optimum) return null;
  const isBest = probability >= optimum.probability * (1 - 1e-6);
  return (
    <p>
      This policy does the task{" "}
      {probability === 1 ? "with probability 1" : `in ${formatChance(probability)} of its runs`}
      {!isBest && `, where the best does it in ${formatChance(optimum.probability)}`}
      {isBest && probability < 1 && ", and none does it more often"}. A successful run pays{" "}
      {cost === 0 ? "nothing" : `${formatNumber(cost)} on average`} until the task is done, or only has to be kept up.
    </p>
  );
}

function PropertyNote({ report: { property } }: { report: Report }): JSX.Element | null {
  if (!property) return null;
  return (
    <p class="hint">
      {isOfRewards(property)
        ? "The costs are the property's rewards. For a highest reward, the policy takes the dearest way."
        : "A lowest chance comes from the policy that is best at the negated formula, which is then the task."}
    </p>
  );
}

function Laps({ report: { policy, optimum }, learned }: { report: Report; learned: boolean }): JSX.Element | null {
  const lapSteps = policy.steps_per_lap ?? 1;
  if (lapSteps <= 1 + 1e-9) return null;
  const shares = Object.entries(policy.label_frequency ?? {})
    .filter(([, share]) => share > 0)
    .slice(0, 8)
    .map(([label, share]) => `${label} ${formatChance(share)}`);
  return (
    <p data-testid="laps">
      Then it makes a lap every {formatNumber(lapSteps, 3)} steps. Share of the time: {shares.join(", ")}.
      {!learned &&
        (policy.gain ?? 0) > (optimum?.gain ?? 0) * (1 + 1e-4) &&
        " Laps cost more than resting, so the optimum can only be approached. This policy pays a little more, and does come round."}
    </p>
  );
}

function NextSteps(): JSX.Element {
  return (
    <div class="row next-steps">
      <IconButton icon={Footprints} name="See how it is found" named onClick={() => changeView({ view: "walk" })} />
      {!isEmbedded.value && current.value.lesson === undefined && (
        <IconButton
          icon={GraduationCap}
          name="Start the lessons"
          named
          onClick={() => openBuiltIn("lesson", lessons[0].name)}
        />
      )}
    </div>
  );
}

export function WhyView(): JSX.Element {
  const answer = latestSolution.value;
  const { probability = 1, value } = answer?.report.policy ?? {};
  return (
    <>
      <div class={solution.value ? "scroller stack" : "scroller stack outdated"} inert={!solution.value}>
        {answer && <Summary report={answer.report} />}
        {answer && <PropertyNote report={answer.report} />}
        {answer && !answer.report.optimum && (
          <p>This world's true dynamics are no table, so its policy has no exact figures to explain.</p>
        )}
        {answer && <Laps report={answer.report} learned={answer.learned} />}
        {awaitsRequest.value ? (
          <div class="row">
            <button type="button" onClick={requestAnalysis}>
              Explain this answer
            </button>
          </div>
        ) : (
          probability < 1 && value != null && <WhereLost losses={why.value?.losses} />
        )}
        {remarks.value.map((remark) => (
          <p key={remark} class="warning" data-testid="remark">
            {remark}
          </p>
        ))}
        {bargain.value && (
          <p class="warning">
            <span>{bargain.value.advice}</span>
            <button type="button" onClick={() => changeView({ view: "trade-offs" })}>
              See the trade-off
            </button>
          </p>
        )}
      </div>
      <NextSteps />
    </>
  );
}
