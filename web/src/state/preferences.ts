import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { darkPalette, lightPalette } from "../drawing/palette";

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

export const reducedMotion = media("(prefers-reduced-motion: reduce)");
/** As in styles/layout.css: one column, and the page scrolls. */
export const isNarrow = media("(width < 720px)");
const systemIsDark = media("(prefers-color-scheme: dark)");

const themeKey = "lcp:theme";

function storedTheme(): string | null {
  try {
    return localStorage.getItem(themeKey);
  } catch {
    return null;
  }
}

const chosenTheme = signal(storedTheme());
export const isDark = computed(() => (chosenTheme.value ? chosenTheme.value === "dark" : systemIsDark.value));
export const palette = computed(() => (isDark.value ? darkPalette : lightPalette));

export function toggleTheme(): void {
  chosenTheme.value = isDark.value ? "light" : "dark";
  try {
    localStorage.setItem(themeKey, chosenTheme.value);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});
