import { useSignal } from "@preact/signals";
import { CircleHelp, ExternalLink, FolderOpen, LayoutGrid, Link, Moon, Share2, Sun } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { openFile } from "../../share/files";
import { isEmbedded, linkToCurrent } from "../../state/navigation";
import { notify } from "../../state/notices";
import { isDark, toggleTheme } from "../../state/preferences";
import { scenario } from "../../state/store";
import { IconButton } from "../../ui/controls";
import { Gallery } from "../gallery/gallery";
import { Help } from "./help";
import { ShareDialog } from "./share-dialog";

function withLink(use: (link: string) => unknown): void {
  linkToCurrent(false).then(use, (error: Error) => notify(error.message, "problem"));
}

export function Header(): JSX.Element {
  const dialog = useSignal<"gallery" | "share" | "help" | null>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const show = (name: typeof dialog.value) => (): void => {
    dialog.value = name;
  };
  const copyLink = async (link: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      notify("Link copied. It holds the whole scenario, and the run that you see.");
    } catch {
      dialog.value = "share";
    }
  };

  if (isEmbedded.value) {
    return (
      <header class="bar">
        <h1>{scenario.value.title ?? "LCP Playground"}</h1>
        <IconButton
          icon={ExternalLink}
          name="Open in LCP Playground"
          named
          onClick={() => withLink((link) => open(link, "_blank", "noopener"))}
        />
      </header>
    );
  }
  return (
    <header class="bar">
      <h1>
        <span aria-hidden="true" class="logo">
          ◇
        </span>
        LCP Playground
      </h1>
      <nav aria-label="Scenario">
        <IconButton icon={LayoutGrid} name="Examples" named onClick={show("gallery")} />
        <IconButton
          icon={FolderOpen}
          name="Open file"
          named
          class="collapses"
          onClick={() => chooser.current?.click()}
        />
        <IconButton icon={Share2} name="Save and export" named class="collapses" onClick={show("share")} />
        <IconButton icon={Link} name="Copy link" named class="primary collapses" onClick={() => withLink(copyLink)} />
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
        hidden
        onChange={async ({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) await openFile(file);
          currentTarget.value = "";
        }}
      />
      {dialog.value === "gallery" && <Gallery onClose={show(null)} />}
      {dialog.value === "share" && <ShareDialog onClose={show(null)} />}
      {dialog.value === "help" && <Help onClose={show(null)} />}
    </header>
  );
}
