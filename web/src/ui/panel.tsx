import { Maximize2, Minimize2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { PanelName } from "../scenario/look";
import { enlarged } from "../state/arrangement";
import { changeView } from "../state/store";
import { IconButton } from "./controls";

interface PanelProps {
  /** Its place on the screen. */
  place: PanelName;
  name: string;
  head?: ComponentChildren;
  children: ComponentChildren;
}

/** A box whose size the screen gives, never its content. So nothing moves when an answer arrives. */
export function Panel({ place, name, head, children }: PanelProps): JSX.Element {
  const isEnlarged = enlarged.value === place;
  return (
    <section class={`panel ${place}`} aria-label={name}>
      <header>
        {head}
        <IconButton
          icon={isEnlarged ? Minimize2 : Maximize2}
          name={isEnlarged ? "Back to all panels" : `Enlarge: ${name}`}
          class="quiet enlarge"
          onClick={() => changeView({ enlarged: isEnlarged ? undefined : place })}
        />
      </header>
      {children}
    </section>
  );
}

/** What does not fit its panel scrolls, by the keyboard too. */
export function Scroller({
  class: extra = "",
  children,
}: {
  class?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <div class={`scroller stack ${extra}`} tabIndex={0}>
      {children}
    </div>
  );
}
