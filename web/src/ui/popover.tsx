import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "./controls";

interface PopoverProps {
  icon: LucideIcon;
  name: string;
  named?: boolean;
  children: (close: () => void) => ComponentChildren;
}

/** A button with a card that opens beneath it, and leaves the rest of the page in view and in use. */
export function Popover({ icon, name, named, children }: PopoverProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const anchor = useRef<HTMLSpanElement>(null);
  const close = (): void => {
    anchor.current?.querySelector("button")?.focus();
    setOpen(false);
  };
  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const closeIfOutside = (event: Event): void => {
      if (!anchor.current || event.composedPath().includes(anchor.current)) return;
      // A field that waits for the focus to leave must not lose what was typed.
      anchor.current.querySelector<HTMLElement>(":focus")?.blur();
      setOpen(false);
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      close();
    };
    addEventListener("pointerdown", closeIfOutside, options);
    addEventListener("keydown", closeOnEscape, options);
    return () => listening.abort();
  }, [isOpen]);
  return (
    <span ref={anchor} class="anchor">
      <IconButton
        icon={icon}
        name={name}
        named={named}
        class="quiet"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && <div class="popover stack">{children(close)}</div>}
    </span>
  );
}
