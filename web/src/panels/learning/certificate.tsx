import { Hourglass, ShieldCheck, ShieldOff } from "lucide-preact";
import type { JSX } from "preact";
import type { Bounds, Certificate, Round } from "../../core/protocol";
import type { Tolerances } from "../../core/report";
import { reducedMotion } from "../../state/preferences";
import { isReplayingRounds, replayRounds, rounds, shownRounds, skipRounds } from "../../state/rounds";
import { isWorking, solution } from "../../state/solving";
import { formatNumber } from "../../support/wording";
import { Chart, type Series } from "../../ui/chart";

type StatedCertificate = Certificate & Tolerances;

/** With all their digits, since a claim must not be rounded in its own favour. */
function claim({ epsilon_probability, epsilon_value }: StatedCertificate): string {
  return `within ${epsilon_probability} of the best chance and ${epsilon_value} of the best value`;
}

function guarantee(certificate: StatedCertificate): string {
  const confidence =
    certificate.delta < 1e-9 ? `1 − ${certificate.delta}` : `${formatNumber(100 * (1 - certificate.delta), 12)}%`;
  const beta = formatNumber(certificate.beta ?? 0, 6);
  return `With ${confidence} confidence, the policy is ${claim(certificate)}, if no transition is rarer than ${beta}.`;
}

function Badge({
  certificate,
  samples,
  isFinal,
}: {
  certificate: StatedCertificate | undefined;
  samples: number;
  isFinal: boolean;
}): JSX.Element {
  const count = `${formatNumber(samples)} samples`;
  const [Icon, kind, title, text] = certificate?.met
    ? [ShieldCheck, "met", `Certified after ${count}`, guarantee(certificate)]
    : !isFinal
      ? [Hourglass, "open", `Learning: ${count}`, "Samples go where the bounds are widest."]
      : [
          ShieldOff,
          "open",
          `Not certified, after ${count}`,
          certificate
            ? (certificate.obstacle ?? `They do not prove the policy ${claim(certificate)}.`)
            : "This method gives no certificate.",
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
  const band = (name: string, boundsOf: (certificate: Certificate) => Bounds): Series => ({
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
        title="Bounds on the chance"
        height={120}
        x={x}
        y={{ name: "chance", from: 0, to: 1 }}
        series={[
          band("the policy's", (certificate) => certificate.policy_probability),
          band("the best", (certificate) => certificate.max_probability),
        ]}
      />
      <Chart
        title="Bounds on the value"
        height={120}
        x={x}
        y={{ name: "value", from: 0, to: highest }}
        series={[
          band("the policy's", (certificate) => certificate.policy_value),
          band("the best", (certificate) => certificate.optimal_value),
        ]}
      />
    </>
  );
}

export function LearningProgress(): JSX.Element | null {
  const report = solution.value?.report;
  const shown = isWorking.value || report ? shownRounds.value : [];
  const final = report && !isReplayingRounds.value ? report : null;
  const { samples, certificate } = final ?? shown.at(-1) ?? {};
  if (samples === undefined) return null;
  const schedule = final?.schedule;
  return (
    <>
      <Badge certificate={final?.certificate} samples={samples} isFinal={final !== null} />
      {shown.length > 0 && rounds.value.length > 1 && !certificate?.obstacle && <BoundCharts shown={shown} />}
      {schedule && (
        <p class="hint" data-testid="samples">
          It used {formatNumber(samples)} samples, where the paper's theorem asks for{" "}
          {schedule.total === null ? "more than 1e308" : formatNumber(schedule.total)}.
          {final.method === "paper" &&
            (schedule.drawn ? " All were drawn." : " So the theorem's guarantee does not apply.")}
        </p>
      )}
      {rounds.value.length > 1 && !reducedMotion.value && (
        <div class="row">
          <button type="button" class="chip" onClick={isReplayingRounds.value ? skipRounds : replayRounds}>
            {isReplayingRounds.value ? "Skip ahead" : "Watch it again"}
          </button>
        </div>
      )}
    </>
  );
}
