// Makes the shape worse or better for a ratio, a step at a time, as one step of Undo.
import { signal } from "@preact/signals";
import type { Goal } from "../../../shared/documents/search.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { call } from "../../host/api.ts";
import { notify } from "../../state/notices.ts";
import { editCase, editView, rules, shape, view } from "../../state/session.ts";

/** The least time for a step, so that the climb can be followed by eye. */
const STEP_MS = 35;

export const climbing = signal<{ ratio: Ratio; goal: Goal } | null>(null);

export function stopClimbing(): void {
  climbing.value = null;
}

/** The climb ends when `canBeStopped` turns false, which is when its Stop button is no longer on the screen. */
export async function climb(ratio: Ratio, goal: Goal, canBeStopped: () => boolean): Promise<void> {
  const self = { ratio, goal };
  climbing.value = self;
  const from = shape.peek();
  const request = {
    ...self,
    name: String(Math.random()),
    shape: from,
    rules: rules.peek(),
    nonObtuse: view.peek().nonObtuse,
  };
  let [left, value] = [from, Number.NaN];
  try {
    for (let done = false; !done; ) {
      const began = performance.now();
      const step = await call("climb", request);
      // Any other change to the shape, Undo included, stops the climb too.
      if (climbing.peek() !== self || shape.peek() !== left || !canBeStopped()) return;
      done = step.done;
      if (!step.reached || (step.reached.value === value && !done)) continue;
      if (left === from) editView({ frame: null });
      editCase(caseOf(step.reached.shape, step.reached.start), self);
      [left, value] = [shape.peek(), step.reached.value];
      await new Promise((resolve) => setTimeout(resolve, began + STEP_MS - performance.now()));
    }
    if (left === from)
      notify({
        text: `No shape near this one was found with a ${goal === "max" ? "greater" : "smaller"} worst ${ratio}.`,
      });
  } finally {
    if (climbing.peek() === self) stopClimbing();
  }
}
