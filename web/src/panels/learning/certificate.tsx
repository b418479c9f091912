import { Hourglass, ShieldCheck, ShieldOff } from "lucide-preact";
import type { JSX } from "preact";
import type { Bounds, Certificate, Round } from "../../core/protocol";
import { reducedMotion } from "../../state/preferences";
import { isCatchingUp, replayRounds, rounds, shownRounds, skipRounds } from "../../state/rounds";
import { isWorking, solution } from "../../state/solving";
import { scenario } from "../../state/store";
import { Chart, type Series } from "../../ui/chart";
import { formatNumber } from "../../ui/wording";

function claim(): string {
  const { epsilon_probability, epsilon_value } = scenario.value.learning ?? {};
  return `within ${epsilon_probability ?? 0.1} of the best chance and ${epsilon_value ?? 3} of the best value`;
}

function Badge({
  proof,
  samples,
  isFinal,
}: {
  proof: Certificate | undefined;
  samples: number;
  isFinal: boolean;
}): JSX.Element {
  const confidence = `${formatNumber(100 * (1 - (scenario.value.learning?.delta ?? 0.1)), 12)}%`;
  const count = `${formatNumber(samples)} samples`;
  const [Icon, kind, title, text] = proof?.met
    ? [ShieldCheck, "met", `Certified after ${count}`, `With ${confidence} confidence, the policy is ${claim()}.`]
    : !isFinal
      ? [Hourglass, "open", `Learning: ${count}`, "Samples go where the bounds are widest."]
      : [
          ShieldOff,
          "open",
          `Not certified, after ${count}`,
          proof ? (proof.obstacle ?? `They do not prove the policy ${claim()}.`) : "This method gives no certificate.",
        ];
  return (
    <div class={`badge ${kind}`} data-testid={isFinal ? "badge" : "learning"}>
      <Icon size={26} aria-hidden="true" />
      <p>
        <strong>{title}</strong>
        <br />
        {text}
      </p>
    </div>
  );
}

function BoundCharts({ shown }: { shown: Round[] }): JSX.Element {
  const all = rounds.value;
  const band = (name: string, boundsOf: (proof: Certificate) => Bounds): Series => ({
    name,
    band: shown.map(({ samples, certificate }) => [
      samples,
      boundsOf(certificate)[0],
      boundsOf(certificate)[1] ?? Number.MAX_VALUE,
    ]),
  });
  const x = {
    name: "samples",
    from: Math.max(1, all[0]?.samples ?? 1),
    to: Math.max(2, all.at(-1)?.samples ?? 1),
    logarithmic: true,
  };
  const last = all.at(-1)?.certificate;
  const highest = 1.6 * Math.max(last?.policy_value[1] ?? 0, 1.5 * (last?.optimal_value[0] ?? 0), 1);
  return (
    <>
      <Chart
        title="Chance"
        height={120}
        x={x}
        y={{ name: "bounds on the chance of success", from: 0, to: 1 }}
        series={[
          band("the policy's", (proof) => proof.policy_probability),
          band("the best", (proof) => proof.max_probability),
        ]}
      />
      <Chart
        title="Value"
        height={120}
        x={x}
        y={{ name: "bounds on the value", from: 0, to: highest }}
        series={[band("the policy's", (proof) => proof.policy_value), band("the best", (proof) => proof.optimal_value)]}
      />
    </>
  );
}

export function LearningProgress(): JSX.Element | null {
  const report = solution.value?.report;
  const shown = isWorking.value || report ? shownRounds.value : [];
  const final = report && !isCatchingUp.value ? report : null;
  const { samples, certificate } = final ?? shown.at(-1) ?? {};
  if (samples === undefined) return null;
  const schedule = final?.schedule;
  return (
    <>
      <Badge proof={certificate} samples={samples} isFinal={final !== null} />
      {schedule && (
        <p class="hint" data-testid="samples">
          It used {formatNumber(samples)} samples, where the paper's theorem asks for{" "}
          {schedule.total === null ? "more than 1e308" : formatNumber(schedule.total)}.
          {final.method === "paper" &&
            (schedule.drawn ? " All were drawn." : " So the theorem's guarantee does not apply.")}
        </p>
      )}
      {shown.length > 0 && rounds.value.length > 1 && !certificate?.obstacle && <BoundCharts shown={shown} />}
      {rounds.value.length > 1 && !reducedMotion.value && (
        <div class="row">
          <button type="button" class="chip" onClick={isCatchingUp.value ? skipRounds : replayRounds}>
            {isCatchingUp.value ? "Skip ahead" : "Watch it again"}
          </button>
        </div>
      )}
    </>
  );
}
