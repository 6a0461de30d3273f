// The true answers to a worksheet's questions.
import type { SessionContent } from "../../shared/documents/session.ts";
import { formatNumber, formatPointIn } from "../../shared/notation/format.ts";
import { optimalFor } from "../../shared/problem/analysis.ts";
import { isSearched, titleOf, unitOf, worstRatioIn } from "../../shared/problem/case-quantities.ts";
import { soughtBy } from "../../shared/problem/question.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { searchedCase } from "../solver/quantities/starts.ts";
import { valuesOf } from "../solver/quantities/values.ts";

/** The session with its answer on show, and that answer in words. */
export function solveQuestion({ attempt, ...one }: SessionContent): { shown: SessionContent; truth: string } {
  const ask = one.question?.ask;
  if (!ask) {
    const robots = attempt?.routes.length ?? 1;
    const { makespan, reason } = optimalFor(analyse(one.shape, one.start, one.rules), robots);
    const shown = { ...one, view: { ...one.view, robots, rival: null } };
    return { shown, truth: `The least time is ${formatNumber(makespan)}. ${reason}` };
  }
  const found = isSearched(ask) ? searchedCase(one.shape, ask, undefined, one.rules) : one;
  const shown = { ...one, start: found.start, answer: { revealed: true } };
  const [value = null] = valuesOf(shown, [isSearched(ask) ? soughtBy(ask) : ask]);
  const number = value === null ? "not defined here" : formatNumber(value) + unitOf(ask);
  if (!isSearched(ask)) return { shown, truth: `${titleOf(ask)} is ${number}.` };
  const place = `P = ${formatPointIn(one.shape, found.start)}, ${found.startName ? `the ${found.startName}` : "which a search found"}`;
  return {
    shown,
    truth: `The ${worstRatioIn(ask) ? "greatest" : "least"} ${soughtBy(ask)} is ${number}, at ${place}.`,
  };
}
