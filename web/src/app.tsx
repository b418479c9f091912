import { X } from "lucide-preact";
import type { FunctionComponent, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { AboutPanel } from "./panels/about/about-panel";
import { AnswerPanel } from "./panels/answer/answer-panel";
import { AutomatonPanel } from "./panels/automaton/automaton-panel";
import { Header } from "./panels/header/header";
import { TaskPanel } from "./panels/task/task-panel";
import { type PanelName, panels } from "./scenario/look";
import { openFiles } from "./share/files";
import { embeddedPanels, enlarged, isEmbedded } from "./state/arrangement";
import { pictureToCut } from "./state/importing";
import { notice } from "./state/notices";
import { changeView, isOpen, redo, undo } from "./state/store";
import { IconButton } from "./ui/controls";
import { lazily } from "./ui/lazy";
import { hasStage, StageOrWorld, ViewPanel } from "./views";

const PictureDialog = lazily(async () => (await import("./panels/importing/picture-dialog")).PictureDialog);

const components: Record<PanelName, FunctionComponent> = {
  about: AboutPanel,
  task: TaskPanel,
  answer: AnswerPanel,
  world: StageOrWorld,
  automaton: AutomatonPanel,
  view: ViewPanel,
};

/** A view's stage and its controls are enlarged together. */
function shownPanels(): readonly PanelName[] {
  if (enlarged.value === undefined) return embeddedPanels.value ?? panels;
  return hasStage.value && ["world", "view"].includes(enlarged.value) ? ["world", "view"] : [enlarged.value];
}

function onEscape({ key, defaultPrevented }: KeyboardEvent): void {
  if (key === "Escape" && !defaultPrevented && !document.querySelector("dialog")) changeView({ enlarged: undefined });
}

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
    addEventListener("keydown", onEscape, { signal: listening.signal });
    addEventListener("dragover", onDrag, options);
    addEventListener("drop", onDrag, options);
    return () => listening.abort();
  }, []);
  if (!isOpen.value) return null;
  const shown = shownPanels();
  const arrangement = enlarged.value ? "chosen enlarged" : isEmbedded.value ? "chosen" : "whole";
  return (
    <div class={isEmbedded.value ? "page embedded" : "page"}>
      <Header />
      <main class={arrangement} style={{ "--beside": shown.length - 1 }}>
        {shown.map((name) => {
          const Component = components[name];
          return <Component key={name} />;
        })}
      </main>
      {pictureToCut.value && <PictureDialog files={pictureToCut.value} />}
      <Notices />
    </div>
  );
}
