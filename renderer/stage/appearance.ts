// How the user and the system want things to look.

import { computed, signal } from "@preact/signals";
import { APPEARANCES, type Appearance } from "../../shared/api/commands.ts";
import { FONTS } from "../../shared/scene/primitives/scene.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { setter } from "../host/follow.ts";
import { preference } from "../host/preferences.ts";

const systemIsDark = signal(false);
export const appearance = preference<Appearance>("appearance", "system", (stored) => APPEARANCES.includes(stored));
const dark = computed(() => (appearance.value === "system" ? systemIsDark.value : appearance.value === "dark"));
export const reducedMotion = signal(false);
export const theme = computed(() => (dark.value ? THEMES.dark : THEMES.light));

export function followSystemAppearance(): void {
  for (const [state, query] of [
    [systemIsDark, "(prefers-color-scheme: dark)"],
    [reducedMotion, "(prefers-reduced-motion: reduce)"],
  ] as const) {
    const list = matchMedia(query);
    state.value = list.matches;
    list.addEventListener("change", ({ matches }) => setter(state)(matches));
  }
  // The panels take their colours from the stage's theme, so that the two always match.
  theme.subscribe(({ robots, ...rest }) => {
    const { style, classList } = document.documentElement;
    classList.toggle("dark", dark.peek());
    for (const [name, value] of Object.entries(rest))
      if (typeof value === "string") style.setProperty(`--${name}`, value);
    for (const [i, colour] of robots.entries()) style.setProperty(`--robot-${i + 1}`, colour);
  });
}

/** A canvas does not wait for fonts as a page does. The two letters ask for the Latin and the extended Latin files. */
export const loadStageFonts = (): Promise<unknown>[] =>
  Object.values(FONTS).map(({ family, style, weight }) =>
    document.fonts.load(`${style} ${weight} 16px "${family[0]}"`, "Ał"),
  );

export const robotStyle = (robot: number): Record<string, string> => ({ "--robot": `var(--robot-${robot + 1})` });
