// Takes out of a recipe whatever its figure does not show, since the recipe is published with the figure.
import { centroid } from "../geometry/polygon.ts";
import { emptyAttempt } from "../problem/attempt.ts";
import { type Case, justCase } from "../problem/case.ts";
import { concealing } from "./asking.ts";
import { type ComparisonContent, viewOf, withView } from "./comparison.ts";
import { type Plot, titleOfPlot } from "./plot.ts";
import type { FigureSubject, Recipe, Sheet } from "./recipe.ts";
import { sessionOf } from "./session.ts";
import type { Layer } from "./view.ts";

/** The author's own words in a figure, as far as they are drawn. */
export interface DrawnWords {
  caption?: string;
  /** One for each case of a comparison, or none. */
  caseNames?: readonly string[];
}

/** These layers depend on the start even where neither it nor the routes are drawn. */
const FROM_THE_START: readonly Layer[] = ["indicators", "unfolding"];

function drawnCase(given: Case, { hidden, added }: Sheet, layers: readonly Layer[], needsStart: boolean): Case {
  const one = { ...justCase(given), startName: null };
  if (!hidden.includes("routes")) return one;
  const { shape, attempt } = one;
  return {
    ...one,
    ...(!needsStart &&
      ![...layers, ...added].some((layer) => FROM_THE_START.includes(layer)) && { start: centroid(shape) }),
    ...(attempt && { attempt: { ...emptyAttempt(attempt.routes.length), revealed: attempt.revealed } }),
  };
}

function drawnComparison(content: ComparisonContent, sheet: Sheet, names: readonly string[] = []): ComparisonContent {
  const { fleets, overlay, part } = viewOf(content);
  const { scale, robots } = content;
  const layers = content.layers.filter((layer) => overlay === null || layer === "grid");
  const showsOwnRoutes = overlay === null && fleets.length === 1;
  const cases = content.cases.map(({ attempt, ...one }, i) =>
    sessionOf(
      drawnCase(showsOwnRoutes ? { ...one, attempt } : one, sheet, layers, overlay === "start"),
      names[i] ?? "Case",
    ),
  );
  const heat = overlay === null ? content.heat : null;
  return withView({ name: "Comparison", cases, baseline: 0, scale, robots, layers, heat }, { fleets, overlay, part });
}

/** A single series has no legend. */
const drawnPlot = (plot: Plot): Plot => ({
  ...plot,
  title: titleOfPlot(plot),
  series: plot.series.length > 1 ? plot.series : plot.series.map((one) => ({ ...one, name: "" })),
});

function drawnSubject({ subject, sheet }: Recipe, { caseNames }: DrawnWords): FigureSubject {
  if (subject.kind === "plot") return { ...subject, plot: drawnPlot(subject.plot) };
  if (subject.kind === "comparison") return { ...subject, content: drawnComparison(subject.content, sheet, caseNames) };
  if (subject.kind !== "case") return subject;
  const { attempt, cuts } = subject;
  // Until the best routes are revealed, most layers and a heat map would give them away, and are not drawn.
  const view = attempt?.revealed === false ? { ...concealing(subject.view), rival: null } : subject.view;
  return { kind: "case", ...drawnCase(subject, sheet, view.layers, view.rival !== null), view, ...(cuts && { cuts }) };
}

/** It draws the same figure. */
export const drawnRecipe = (recipe: Recipe, words: DrawnWords): Recipe => ({
  ...recipe,
  subject: drawnSubject(recipe, words),
  sheet: { ...recipe.sheet, caption: words.caption },
});
