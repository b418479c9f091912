import { Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { chosenSpeed } from "../../state/playback";
import { changeView } from "../../state/store";
import { IconButton } from "../../ui/controls";

const speeds = [1, 3, 8, 20, 60];

interface PlayButtonsProps {
  isPlaying: boolean;
  onToggle: () => void;
  onStep: (by: number) => void;
}

export function PlayButtons({ isPlaying, onToggle, onStep }: PlayButtonsProps): JSX.Element {
  return (
    <>
      <IconButton
        class="quiet"
        icon={isPlaying ? Pause : Play}
        name={isPlaying ? "Pause" : "Play"}
        onClick={onToggle}
      />
      <IconButton icon={StepBack} name="Step back" class="quiet" onClick={() => onStep(-1)} />
      <IconButton icon={StepForward} name="Step forward" class="quiet" onClick={() => onStep(1)} />
      <select
        aria-label="Speed"
        class="quiet"
        value={chosenSpeed.value ?? ""}
        onChange={({ currentTarget }) => changeView({ speed: Number(currentTarget.value) || undefined })}
      >
        <option value="">Auto</option>
        {speeds.map((speed) => (
          <option key={speed} value={speed}>
            {speed} / s
          </option>
        ))}
      </select>
    </>
  );
}
