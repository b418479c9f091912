import { useSignal } from "@preact/signals";
import {
  CircleHelp,
  ExternalLink,
  FilePlus,
  FolderOpen,
  GraduationCap,
  LayoutGrid,
  Link,
  Moon,
  Share2,
  Sun,
} from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { blankScenario } from "../../scenario/examples";
import { adviceOnLink, LinkError } from "../../scenario/link";
import { documentOf } from "../../scenario/schema";
import { copyText } from "../../share/clipboard";
import { openFiles } from "../../share/files";
import { isEmbedded } from "../../state/arrangement";
import { linkTo, openDocument } from "../../state/navigation";
import { notify } from "../../state/notices";
import { isDark, toggleTheme } from "../../state/preferences";
import { current, scenario } from "../../state/store";
import { IconButton } from "../../ui/controls";
import { lazily } from "../../ui/lazy";

const dialogs = {
  gallery: lazily(async () => (await import("../gallery/gallery")).Gallery),
  course: lazily(async () => (await import("./course")).Course),
  share: lazily(async () => (await import("./share-dialog")).ShareDialog),
  help: lazily(async () => (await import("../help/help")).Help),
};

/** Safari opens a window only within the click, so it is opened first and sent on its way afterwards. */
function openWholePage(): void {
  const opened = open("", "_blank");
  if (opened) opened.opener = null;
  linkTo(current.peek()).then(
    (link) => opened?.location.replace(link),
    (error: Error) => notify(error.message, "problem"),
  );
}

export function Header(): JSX.Element {
  const dialog = useSignal<keyof typeof dialogs | null>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const show = (name: typeof dialog.value) => (): void => {
    dialog.value = name;
  };
  const copyLink = async (): Promise<void> => {
    const link = linkTo(current.peek());
    try {
      await copyText(link);
      notify(`Link copied. ${adviceOnLink(await link) ?? "It holds the whole scenario, and all that you see."}`);
    } catch (error) {
      if (error instanceof LinkError) notify(error.message, "problem");
      else dialog.value = "share";
    }
  };
  const OpenDialog = dialog.value && dialogs[dialog.value];

  if (isEmbedded.value) {
    return (
      <header class="bar">
        <h1>{scenario.value.title ?? "LCP Playground"}</h1>
        <IconButton
          icon={ExternalLink}
          name="Open in LCP Playground"
          named
          class="quiet collapses"
          onClick={openWholePage}
        />
      </header>
    );
  }
  return (
    <>
      {" "}
      <header class="bar">
        <span aria-hidden="true" class="logo">
          ◇
        </span>
        <hgroup>
          <h1>LCP Playground</h1>
          <p>Paint a world, type a task, and see the surest, then cheapest, way to do it.</p>
        </hgroup>
        <nav aria-label="Scenario">
          <IconButton
            icon={FilePlus}
            name="New world"
            named
            onClick={() => openDocument(documentOf(blankScenario), false)}
          />
          <IconButton icon={LayoutGrid} name="Examples" named onClick={show("gallery")} />
          <IconButton icon={GraduationCap} name="Lessons" named onClick={show("course")} />
          <IconButton icon={FolderOpen} name="Open file" onClick={() => chooser.current?.click()} />
          <IconButton icon={Share2} name="Save and export" named class="collapses" onClick={show("share")} />
          <IconButton icon={Link} name="Copy link" named class="primary collapses" onClick={copyLink} />
          <IconButton icon={CircleHelp} name="Help" onClick={show("help")} />
          <IconButton
            icon={isDark.value ? Sun : Moon}
            name={isDark.value ? "Light theme" : "Dark theme"}
            onClick={toggleTheme}
          />
        </nav>
        <input
          ref={chooser}
          type="file"
          multiple
          hidden
          onChange={async ({ currentTarget }) => {
            if (currentTarget.files?.length) await openFiles([...currentTarget.files]);
            currentTarget.value = "";
          }}
        />
      </header>
      {OpenDialog && <OpenDialog onClose={show(null)} />}
    </>
  );
}
