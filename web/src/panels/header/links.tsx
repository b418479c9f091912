import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { adviceOnLink } from "../../scenario/link";
import { type PanelName, panels } from "../../scenario/look";
import { usualEmbeddedPanels } from "../../state/arrangement";
import { linkTo } from "../../state/navigation";
import { current, scenario } from "../../state/store";
import { Toggle } from "../../ui/controls";

const panelNames: Record<PanelName, string> = {
  about: "Description",
  task: "Task",
  answer: "Answer",
  world: "Map",
  automaton: "Automaton",
  view: "Views",
};

function embedCode(link: string): string {
  const attribute = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<iframe src="${attribute(link)}" title="${attribute(scenario.value.title ?? "LCP Playground")}" width="100%" height="600" loading="lazy"></iframe>`;
}

function Copyable({ name, text }: { name: string; text: string }): JSX.Element {
  return (
    <label class="stacked">
      {name}
      <textarea class="mono" readOnly rows={2} value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
    </label>
  );
}

export function Links(): JSX.Element {
  const [links, setLinks] = useState<string[] | Error>([]);
  const [embedded, setEmbedded] = useState(usualEmbeddedPanels);
  useEffect(() => {
    let isLatest = true;
    const show = (made: string[] | Error): unknown => isLatest && setLinks(made);
    Promise.all([linkTo(current.peek()), linkTo(current.peek(), embedded)]).then(show, show);
    return () => {
      isLatest = false;
    };
  }, [embedded]);
  if (links instanceof Error) return <p class="problem">{links.message}</p>;
  const choose = (panel: PanelName, isOn: boolean): void => {
    const chosen = panels.filter((other) => (other === panel ? isOn : embedded.includes(other)));
    setEmbedded(chosen.length > 0 ? chosen : [...embedded]);
  };
  const advice = adviceOnLink(links[0] ?? "");
  return (
    <>
      <Copyable name="Link" text={links[0] ?? ""} />
      {advice && <p class="warning">{advice}</p>}
      <Copyable name="Code to embed it in course notes" text={links[1] ? embedCode(links[1]) : ""} />
      <fieldset class="row settings-row" aria-label="Panels to embed">
        {panels.map((panel) => (
          <Toggle
            key={panel}
            name={panelNames[panel]}
            isOn={embedded.includes(panel)}
            onChange={(isOn) => choose(panel, isOn)}
          />
        ))}
      </fieldset>
      <p class="hint">The scenario travels inside the link. Nothing is uploaded.</p>
    </>
  );
}
