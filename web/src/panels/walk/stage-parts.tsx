import { ChevronLeft, ChevronRight, Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import type { Walk } from "../../core/walk-protocol";
import { counted, formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { frame, frameCount, isPlaying, play, showFrame } from "./moment";
import { changePlace, mostSheets, nearestIndex, place } from "./recording";
import type { KeyEntry } from "./step";

export function Key({ entries }: { entries: KeyEntry[] }): JSX.Element {
  return (
    <ul class="walk-key" aria-label="Key">
      {entries.map((entry) => (
        <li key={entry.name}>
          {"color" in entry && <span class="swatch" style={{ background: entry.color }} />}
          {"sign" in entry && <b style={{ color: entry.ink }}>{entry.sign}</b>}
          {entry.name}
          {"scale" in entry && (
            <>
              <span>{entry.ends[0]}</span>
              <span class="swatch scale" style={{ background: `linear-gradient(to right, ${entry.scale})` }} />
              <span>{entry.ends[1]}</span>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}

/** It keeps its room where there is nothing to scrub, so that the maps stay where they are from step to step. */
export function Scrubber({ position }: { position: string }): JSX.Element {
  const [now, count] = [frame.value, frameCount.value];
  if (count < 2) return <div class="walk-scrubber" />;
  return (
    <div class="walk-scrubber">
      <IconButton
        icon={isPlaying.value ? Pause : Play}
        name={isPlaying.value ? "Pause" : "Play"}
        class="primary"
        onClick={() => (isPlaying.value ? showFrame(now) : play())}
      />
      <IconButton icon={StepBack} name="Earlier" onClick={() => showFrame(now - 1)} />
      <IconButton icon={StepForward} name="Later" onClick={() => showFrame(now + 1)} />
      <input
        type="range"
        aria-label="Within this step"
        aria-valuetext={position}
        min={0}
        max={count - 1}
        value={now}
        onInput={({ currentTarget }) => showFrame(currentTarget.valueAsNumber)}
      />
      <strong>{position}</strong>
    </div>
  );
}

/** Says which part of the product is shown, and offers the others. */
export function SliceControls({ walk, note }: { walk: Walk; note: string | undefined }): JSX.Element {
  const { firstSheet, sheets, sheetCount, placings, statesWithoutSpot } = walk;
  const turn = (to: number): void => changePlace({ firstSheet: Math.max(0, to) });
  const placing = nearestIndex(place.value.placing ?? 0, placings);
  return (
    <div class="walk-note hint">
      {note && <span>{note}</span>}
      {statesWithoutSpot > 0 && <span>{counted(statesWithoutSpot, "world state")} did not fit.</span>}
      {placings > 1 && (
        <label>
          With movers as drawn
          <input
            type="range"
            aria-valuetext={`Placing ${placing + 1} of ${placings}`}
            min={0}
            max={placings - 1}
            value={placing}
            onInput={({ currentTarget }) => changePlace({ placing: currentTarget.valueAsNumber })}
          />
          <span class="walk-count">
            {placing + 1} of {placings}
            {walk.hasMorePlacings && "+"}
          </span>
        </label>
      )}
      {sheetCount > sheets.length && (
        <span class="row">
          <IconButton
            icon={ChevronLeft}
            name="Earlier maps"
            class="quiet"
            disabled={firstSheet === 0}
            onClick={() => turn(firstSheet - mostSheets.value)}
          />
          {sheets.length > 1 ? `Maps ${firstSheet + 1}–` : "Map "}
          {firstSheet + sheets.length} of {formatNumber(sheetCount)}
          <IconButton
            icon={ChevronRight}
            name="Later maps"
            class="quiet"
            disabled={firstSheet + sheets.length === sheetCount}
            onClick={() => turn(firstSheet + sheets.length)}
          />
          {place.value.alone && (
            <button type="button" class="chip" onClick={() => changePlace({ firstSheet: 0, alone: false })}>
              All maps
            </button>
          )}
        </span>
      )}
    </div>
  );
}

export function Caption({ text }: { text: string }): JSX.Element {
  return (
    <p class="walk-caption" data-testid="walk-caption" role="status" aria-live={isPlaying.value ? "off" : "polite"}>
      {text}
    </p>
  );
}
