import { Hourglass, type LucideIcon, ShieldCheck, ShieldOff } from "lucide-preact";
import type { JSX } from "preact";
import type { Bounds, Certificate, Report, Round } from "../../core/protocol";
import { hasJourney, isWatching, shot, shotCount, skipJourney, watchJourney } from "../../state/journey";
import { reducedMotion } from "../../state/preferences";
import { isReplayingLearning, replayRounds, rounds, shownRounds, skipRounds } from "../../state/rounds";
import { isWorking, solution } from "../../state/solving";
import { scenario, world } from "../../state/store";
import { counted, formatNumber } from "../../support/wording";
import { Chart, type Series } from "../../ui/chart";
import { claim, guarantee } from "./guarantee";

function samplesOf({ samples = 0, access }: Pick<Report, "samples" | "access">): string {
  return `${counted(samples, "sample")}${access === "episodes" && samples > 0 ? " in episodes" : ""}`;
}

type Wording = [icon: LucideIcon, kind: string, title: string, text: string];

function verdictOn(report: Report): Wording {
  const { certificate, known } = report;
  if (certificate?.met) {
    const text = guarantee(certificate, known, world.value.type === "grid");
    return [ShieldCheck, "met", `Certified after ${samplesOf(report)}`, text];
  }
  const reason = certificate
    ? (certificate.obstacle ?? `They do not prove the policy ${claim(certificate)}.`)
    : "This method gives no certificate.";
  return [ShieldOff, "open", `Not certified, after ${samplesOf(report)}`, reason];
}

/** A journey's replay is long, so it tells at once how it will end. */
function underWay(samples: number, report: Report | undefined): Wording {
  const title = `Learning: ${counted(samples, "sample")}`;
  if (!isWatching.value) return [Hourglass, "open", title, "Samples go where the bounds are widest."];
  const ending = report ? ` This is a replay. Its end: ${verdictOn(report)[2].toLowerCase()}.` : "";
  return [Hourglass, "open", title, `The agent can only reset and step.${ending}`];
}

function Badge({ wording: [Icon, kind, title, text], isFinal }: { wording: Wording; isFinal: boolean }): JSX.Element {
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
      {scenario.value.learning?.epsilon_value !== "none" && (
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
      )}
    </>
  );
}

/** On its own, since it changes with every shot, and the charts do not. */
function Progress({ samples, report }: { samples: number; report: Report | undefined }): JSX.Element {
  // Samples from logs come before the first step.
  const [first] = rounds.value;
  const soFar = shot.value ? shot.value.steps + (first ? first.samples - first.steps : 0) : samples;
  return <Badge wording={underWay(soFar, report)} isFinal={false} />;
}

/** On a phone the map is far above. */
function watchOnMap(): void {
  watchJourney();
  document.querySelector(".panel.world")?.scrollIntoView({ block: "nearest" });
}

function Replay(): JSX.Element | null {
  const canReplayRounds = rounds.value.length > 1 && !reducedMotion.value && shotCount.value === 0;
  if (!hasJourney.value && !canReplayRounds) return null;
  const [start, skip] = hasJourney.value ? [watchOnMap, skipJourney] : [replayRounds, skipRounds];
  return (
    <div class="row">
      <button type="button" class="chip" onClick={isReplayingLearning.value ? skip : start}>
        {isReplayingLearning.value ? "Skip ahead" : "Watch it again"}
      </button>
    </div>
  );
}

export function LearningProgress(): JSX.Element | null {
  const report = solution.value?.report;
  const shown = isWorking.value || report ? shownRounds.value : [];
  const final = report && !isReplayingLearning.value ? report : null;
  const { samples = isWatching.value ? 0 : undefined, certificate } = final ?? shown.at(-1) ?? {};
  if (samples === undefined) return null;
  const schedule = final?.schedule;
  return (
    <>
      {final ? <Badge wording={verdictOn(final)} isFinal /> : <Progress samples={samples} report={report} />}
      {shown.length > 0 && rounds.value.length > 1 && !certificate?.obstacle && <BoundCharts shown={shown} />}
      {schedule && (
        <p class="hint" data-testid="samples">
          It used {formatNumber(samples)} samples, where the paper's theorem asks for{" "}
          {schedule.total === null ? "more than 1e308" : formatNumber(schedule.total)}.
          {final.method === "paper" &&
            (schedule.drawn ? " All were drawn." : " So the theorem's guarantee does not apply.")}
        </p>
      )}
      <Replay />
    </>
  );
}
