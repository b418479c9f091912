import { signal } from "@preact/signals";

/** A click is lost if its button moves between press and release, so what would move things waits for this to end. */
export const isPressed = signal(false);

addEventListener("pointerdown", () => (isPressed.value = true), true);
for (const ending of ["pointerup", "pointercancel", "blur", "contextmenu"]) {
  // After the click, which follows in the same task.
  addEventListener(ending, () => setTimeout(() => (isPressed.value = false)), ending !== "blur");
}
