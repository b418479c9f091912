import { FileJson, Image, Shapes } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../../share/download";
import { saveFile } from "../../share/files";
import { exportPicture } from "../../share/picture";
import { linkToCurrent } from "../../state/navigation";
import { askAbout, solution } from "../../state/solving";
import { scenario } from "../../state/store";
import { Dialog, IconButton } from "../../ui/controls";

function embedCode(link: string): string {
  const attribute = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<iframe src="${attribute(link)}" title="${attribute(scenario.value.title ?? "LCP Playground")}" width="100%" height="680" loading="lazy"></iframe>`;
}

function Copyable({ name, text }: { name: string; text: string }): JSX.Element {
  return (
    <label class="stacked">
      {name}
      <textarea class="mono" readOnly rows={3} value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
    </label>
  );
}

const exportGroups = [
  [
    "The policy",
    [
      ["JSON controller", "json", "policy.json"],
      ["CSV table", "csv", "csv"],
      ["Python", "python", "py"],
      ["C++ header", "cpp", "hpp"],
      ["Markov chain for PRISM", "chain", "pm"],
    ],
  ],
  [
    "The automaton",
    [
      ["HOA", "hoa", "hoa"],
      ["DOT", "dot", "dot"],
    ],
  ],
  [
    "The world",
    [
      ["PRISM model", "prism", "prism"],
      ["DRN for Storm", "drn", "drn"],
    ],
  ],
] as const;

async function exportAs(format: string, extension: string): Promise<void> {
  const reply = solution.value && (await askAbout(solution.value, "export", format));
  if (reply)
    download(
      new Blob([reply.value], { type: "text/plain" }),
      extension === "py" ? "policy" : scenario.value.title,
      extension,
    );
}

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [links, setLinks] = useState<string[] | Error>([]);
  useEffect(() => {
    Promise.all([linkToCurrent(false), linkToCurrent(true)]).then(setLinks, setLinks);
  }, []);
  const thenClose = (action: () => unknown) => (): void => {
    action();
    onClose();
  };
  return (
    <Dialog title="Save and export" onClose={onClose}>
      <div class="row">
        <IconButton icon={FileJson} name="Scenario file" named onClick={thenClose(saveFile)} />
        <IconButton icon={Shapes} name="Picture as SVG" named onClick={thenClose(() => exportPicture("svg"))} />
        <IconButton icon={Image} name="Picture as PNG" named onClick={thenClose(() => exportPicture("png"))} />
      </div>
      {exportGroups.map(([title, formats]) => (
        <div key={title} class="row">
          <h3>{title}</h3>
          {formats.map(([name, format, extension]) => (
            <button
              key={name}
              type="button"
              disabled={!solution.value}
              onClick={thenClose(() => exportAs(format, extension))}
            >
              {name}
            </button>
          ))}
        </div>
      ))}
      {links instanceof Error ? (
        <p class="problem">{links.message}</p>
      ) : (
        <>
          <Copyable name="Link" text={links[0] ?? ""} />
          <Copyable name="Code to embed it in course notes" text={links[1] ? embedCode(links[1]) : ""} />
          <p class="hint">The scenario travels inside the link. Nothing is uploaded.</p>
        </>
      )}
    </Dialog>
  );
}
