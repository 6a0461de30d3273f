// Keeps the statement on show, and the trail that led to it, across a reload of the window.
import { effect } from "@preact/signals";
import { screen, showScreen } from "../../state/window.ts";
import { choose, outline, statement, statementNumbered, trail } from "./model.ts";

const KEY = "statements";

/** The ids of the trail and then of the statement. It is empty unless the window was left on a statement. */
function recalledIds(): string[] {
  try {
    return sessionStorage.getItem(KEY)?.split(" ").filter(Boolean) ?? [];
  } catch {
    // The browser's settings forbid storage.
    return [];
  }
}

export async function rememberStatement(): Promise<void> {
  const ids = recalledIds();
  if (ids.length > 0) {
    showScreen("paper");
    await outline.settled();
    const found = ids.flatMap((id) => statementNumbered(id) ?? []);
    choose(found.at(-1) ?? null, found.slice(0, -1));
  }
  effect(() => {
    const shown = screen.value === "paper" && statement.value ? [...trail.value, statement.value] : [];
    try {
      sessionStorage.setItem(KEY, shown.map(({ id }) => id).join(" "));
    } catch {
      // The browser's settings forbid storage.
    }
  });
}
