// Keeps the starts that must be searched for, such as the best for two robots, where they belong as their shapes change.
import { batch, signal } from "@preact/signals";
import { reshape } from "../../shared/documents/editing.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { searchedStartIn } from "../../shared/documents/session-editing.ts";
import { distance } from "../../shared/geometry/point.ts";
import { longestSide, sameShape } from "../../shared/geometry/polygon.ts";
import { type Case, justCase } from "../../shared/problem/case.ts";
import { callUntil } from "../host/api.ts";
import { type Followed, follow } from "../host/follow.ts";

export const SEARCHING = "Searching for the start…";

const MOST_REMEMBERED = 200;
/** As a fraction of the longest side. Two searches for one start may differ by this much. */
const SAME_PLACE = 1e-6;

/** The cases, as JSON, whose starts are known to be the ones that a search finds. */
const settled = signal<string[]>([]);
const keyOf = (one: Case): string => JSON.stringify(justCase({ ...one, attempt: undefined }));

/** `put` takes a case with the start that was found, and the document's method that suits the change. */
export const followStarts = (
  cases: () => readonly SessionContent[],
  put: (moved: SessionContent, index: number, how: "amend" | "adjust") => void,
): Followed<void> =>
  follow(
    () => {
      const index = cases().findIndex((one) => searchedStartIn(one) && !settled.value.includes(keyOf(one)));
      const one = cases()[index];
      if (!one) return null;
      const { start: _, startName: _name, attempt: _own, ...problem } = justCase(one);
      return { index, problem, rule: searchedStartIn(one)! };
    },
    async ({ index, problem, rule }, stop) => {
      const { start } = await callUntil(stop, "searchStart", { ...problem, rule });
      const [found, now] = [{ ...problem, start, startName: rule }, cases()[index]];
      batch(() => {
        settled.value = [...settled.peek().slice(-MOST_REMEMBERED), keyOf(found)];
        if (!now || searchedStartIn(now) !== rule) return;
        // If the shape has moved on meanwhile, the start is carried to it until the next search answers.
        const moved = sameShape(now.shape, found.shape) ? found : reshape(found, now.shape);
        const hasMoved =
          now.startName === rule && distance(now.start, moved.start) > SAME_PLACE * longestSide(now.shape);
        put({ ...now, start: moved.start, startName: rule }, index, hasMoved ? "amend" : "adjust");
      });
    },
    { background: true },
  );
