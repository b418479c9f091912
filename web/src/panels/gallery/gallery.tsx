import { Trash2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { examples, gallery } from "../../scenario/examples";
import type { Scenario } from "../../scenario/schema";
import { openBuiltIn, openWork } from "../../state/navigation";
import { palette } from "../../state/preferences";
import { listWork, removeWork, savedWorkVersion, saveWork, type Work } from "../../state/saved-work";
import { shortened } from "../../support/wording";
import { Dialog, IconButton } from "../../ui/controls";
import { thumbnailOf } from "./thumbnail";

const workPerPage = 8;

function Card({
  scenario,
  note,
  onOpen,
  children,
}: {
  scenario: Scenario;
  note: string;
  onOpen: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  const colors = palette.value;
  const picture = useMemo(() => thumbnailOf(scenario, colors), [scenario, colors]);
  return (
    <li>
      <button type="button" class="card-button" onClick={onOpen}>
        <img src={picture} alt="" />
        <strong>{shortened(scenario.title || "Untitled", 60)}</strong>
        <code>{shortened(scenario.spec ?? "", 70)}</code>
        <span>{note}</span>
      </button>
      {children}
    </li>
  );
}

function SavedWork({ onClose }: { onClose: () => void }): JSX.Element {
  const version = savedWorkVersion.value;
  const work = useMemo(listWork, [version]);
  const [shown, setShown] = useState(workPerPage);
  const [removed, setRemoved] = useState<Work[]>([]);
  const restore = (): void => setRemoved(removed.filter((item) => !saveWork(item)));
  return (
    <section>
      <div class="row">
        <h3>Your work</h3>
        {removed.length > 0 && (
          <button type="button" onClick={restore}>
            Bring back what was removed
          </button>
        )}
        {work.length === 0 && <span class="hint">Whatever you edit is kept here, in this browser.</span>}
      </div>
      <ul class="cards">
        {work.slice(0, shown).map((item) => (
          <Card
            key={item.id}
            scenario={item.document.scenario}
            note={`Edited ${new Date(item.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`}
            onOpen={() => {
              openWork(item.id);
              onClose();
            }}
          >
            <IconButton
              icon={Trash2}
              name={`Remove ${shortened(item.document.scenario.title || "Untitled", 60)}`}
              class="corner"
              onClick={() => {
                removeWork(item.id);
                setRemoved([...removed, item]);
              }}
            />
          </Card>
        ))}
      </ul>
      {work.length > shown && (
        <button type="button" onClick={() => setShown(shown + workPerPage)}>
          Show older work
        </button>
      )}
    </section>
  );
}

export function Gallery({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Examples" onClose={onClose} wide>
      <SavedWork onClose={onClose} />
      {gallery.map(([title, names]) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul class="cards">
            {names.map((name) => {
              const example = examples.get(name);
              const open = (): void => {
                openBuiltIn("example", name);
                onClose();
              };
              return example && <Card key={name} scenario={example} note={example.description ?? ""} onOpen={open} />;
            })}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
