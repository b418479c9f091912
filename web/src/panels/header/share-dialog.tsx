import { FileJson } from "lucide-preact";
import type { JSX } from "preact";
import { download } from "../../share/download";
import { downloadFigure } from "../../share/figure";
import { saveFile } from "../../share/files";
import { figureOfAutomaton, figureOfWorld } from "../../share/picture";
import { downloadRun } from "../../share/recording";
import { isDriving } from "../../state/driving";
import { lastIndex } from "../../state/playback";
import { askAbout, solution } from "../../state/solving";
import { changeView, scenario } from "../../state/store";
import { Dialog, IconButton } from "../../ui/controls";
import { Links } from "./links";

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
  ["The optimum", [["Chance and cost by state", "values", "values.csv"]]],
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
  const figures = [
    ["Map", figureOfWorld()],
    ["Automaton", figureOfAutomaton()],
  ] as const;
  const thenClose = (action: () => unknown) => (): void => {
    action();
    onClose();
  };
  return (
    <Dialog title="Save and export" onClose={onClose}>
      <div class="row">
        <IconButton icon={FileJson} name="Scenario file" named onClick={thenClose(saveFile)} />
        <button type="button" onClick={thenClose(() => changeView({ view: "exercise", enlarged: undefined }))}>
          Make an exercise of it
        </button>
      </div>
      <div class="row exports">
        <h3>Figures</h3>
        {figures.flatMap(([name, figure]) =>
          (["svg", "png"] as const).map((format) => (
            <button
              key={name + format}
              type="button"
              disabled={!figure}
              title={figure ? undefined : "It must be drawn on the page first."}
              onClick={thenClose(() => figure && downloadFigure(figure, format))}
            >
              {name} as {format.toUpperCase()}
            </button>
          )),
        )}
        <button
          type="button"
          disabled={!figures[0][1] || lastIndex.value === 0 || isDriving.value}
          onClick={thenClose(downloadRun)}
        >
          Run as GIF
        </button>
      </div>
      {exportGroups.map(([title, formats]) => (
        <div key={title} class="row exports">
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
      <Links />
    </Dialog>
  );
}
