// Which screen is in front, and what a screen may ask of the rest of the app.

import { signal } from "@preact/signals";
import type { Command } from "../../shared/api/commands.ts";

export const SCREEN_NAMES = ["explore", "compare", "paper", "atlas", "library"] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export const screen = signal<ScreenName>("explore");

export const presenting = signal(false);

export function showScreen(name: ScreenName): void {
  screen.value = name;
}

export const isTyping = (): boolean =>
  document.activeElement?.matches("textarea, input:not([type=checkbox], [type=radio], [type=range])") ?? false;

/** Once a field's value has been entered it is part of the case, and Undo belongs to the case. */
export const focusHasOwnUndo = (): boolean => isTyping() && !document.activeElement?.matches("[data-entered=true]");

const COMMAND_EVENT = "trivisit-command";

export const requestCommand = (command: Command): void =>
  void dispatchEvent(new CustomEvent(COMMAND_EVENT, { detail: command }));

export const onCommandRequest = (run: (command: Command) => void): void =>
  addEventListener(COMMAND_EVENT, (event) => run((event as CustomEvent<Command>).detail));
