import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { AnswerPanel } from "./panels/answer/answer-panel";
import { AutomatonPanel } from "./panels/automaton/automaton-panel";
import { Header } from "./panels/header/header";
import { Introduction } from "./panels/header/introduction";
import { LearningPanel } from "./panels/learning/learning-panel";
import { TaskPanel } from "./panels/task/task-panel";
import { TradeOffsPanel } from "./panels/trade-offs/trade-offs-panel";
import { WorldPanel } from "./panels/world/world-panel";
import { openFiles } from "./share/files";
import { isEmbedded } from "./state/navigation";
import { notice } from "./state/notices";
import { isOpen, mode, redo, undo } from "./state/store";
import { IconButton } from "./ui/controls";

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const inPlainField =
    event.target instanceof HTMLElement && event.target.matches("input[type=text], textarea, dialog *");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || inPlainField || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === "drop") openFiles([...event.dataTransfer.files]);
}

function Notices(): JSX.Element {
  const shown = notice.value;
  const dismiss = (): void => {
    notice.value = null;
  };
  return (
    <div class="notices" role="status">
      {shown && (
        <p class={`notice ${shown.kind}`} role={shown.kind === "problem" ? "alert" : undefined}>
          <span>{shown.text}</span>
          <IconButton icon={X} name="Dismiss" onClick={dismiss} />
        </p>
      )}
    </div>
  );
}

export function App(): JSX.Element | null {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("keydown", onKeyDown, options);
    addEventListener("dragover", onDrag, options);
    addEventListener("drop", onDrag, options);
    return () => listening.abort();
  }, []);
  if (!isOpen.value) return null;
  return (
    <div class={isEmbedded.value ? "page embedded" : "page"}>
      <Header />
      <main>
        {!isEmbedded.value && <Introduction />}
        <WorldPanel />
        <div class="side">
          <TaskPanel />
          <AnswerPanel />
          <TradeOffsPanel />
          {mode.value === "learn" && <LearningPanel />}
          {!isEmbedded.value && <AutomatonPanel />}
        </div>
      </main>
      <Notices />
    </div>
  );
}
