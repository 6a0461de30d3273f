// Marks for many answers at once.
import { type MarkTable, markTable } from "../../../shared/documents/marks.ts";
import type { Session } from "../../../shared/documents/session.ts";
import { isSearched, type Value } from "../../../shared/problem/case-quantities.ts";
import { type Asking, isAnswered, type Mark, markOf, neededToMark } from "../../../shared/problem/question.ts";
import { valuesOf } from "./values.ts";

/** Returns a function that marks an answer. A whole class answers the same questions, so it makes each search only once. */
export function marker(): (answer: Asking) => Mark | null {
  const searched = new Map<string, Value>();
  return (answer) => {
    if (!isAnswered(answer)) return null;
    const values = neededToMark(answer).map((quantity) => {
      const compute = (): Value => valuesOf(answer, [quantity])[0] ?? null;
      if (!isSearched(quantity)) return compute();
      const key = JSON.stringify([answer.shape, answer.rules, quantity]);
      if (!searched.has(key)) searched.set(key, compute());
      return searched.get(key) ?? null;
    });
    return markOf(answer, values);
  };
}

export const markClass = (answers: readonly Session[]): MarkTable => markTable(answers, marker());
