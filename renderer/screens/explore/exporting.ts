// What a varied case exports besides itself: its chart, and the film of its parameter.

import { curveRows, formatFrame, plotOfCurve } from "../../../shared/documents/curve.ts";
import type { Sheet } from "../../../shared/documents/recipe.ts";
import { withRuleColumns } from "../../../shared/documents/rules-text.ts";
import { caseAt, searchedStartOf, type Variation, whyNoCase } from "../../../shared/documents/variation.ts";
import { withValidValue } from "../../../shared/documents/varying.ts";
import { buildChart } from "../../../shared/scene/charts/plot.ts";
import { chartOn } from "../../../shared/scene/charts/sheet.ts";
import type { Figure } from "../../../shared/scene/primitives/figure.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { call } from "../../host/api.ts";
import { figureOn } from "../../stage/stage.ts";
import { attempt, concealed, draft } from "../../state/session.ts";
import type { Subject } from "../../state/subject.ts";
import { curve, gestures } from "./curve.ts";
import { frameFor, shownView } from "./model.ts";
import { formulas } from "./parameter.ts";

const CHART_SIZE = [720, 420] as const;

export function chartSubject(): Subject | undefined {
  const [range, traced] = [formulas.value, curve.value];
  if (!range || !traced || concealed.value) return undefined;
  const plot = plotOfCurve(range, traced);
  return {
    name: plot.title,
    included: traced.fraction < 1 ? "The curve is unfinished, so some samples and peaks are missing." : undefined,
    data: (format) =>
      format === "csv"
        ? { kind: "curve", format, rows: withRuleColumns(curveRows(range.letter, traced), range.rules) }
        : { kind: "session", format, content: draft.value.content },
    picture: {
      size: CHART_SIZE,
      gestures,
      subject: { kind: "plot", plot },
      figureFor: async (sheet) => chartOn(sheet, (surface) => buildChart(plot, surface), plot.note),
    },
  };
}

/** The case at a fraction of the range, under its value. A gap shows the nearest case that there is. */
export async function frameOfMorph(
  variation: Variation,
  sheet: Sheet,
  density: number,
  fraction: number,
): Promise<Figure> {
  const wanted = variation.from + fraction * (variation.to - variation.from);
  const value = whyNoCase(variation, wanted) ? withValidValue({ ...variation, value: wanted }).value : wanted;
  const [given, rule] = [caseAt(variation, value), searchedStartOf(variation)];
  const { shape, start } = rule ? await call("searchStart", { shape: given.shape, rules: given.rules, rule }) : given;
  const solved = await call("analyse", { shape, start, rules: given.rules });
  const show = showOf(solved, { ...shownView.value, frame: frameFor(shape, solved.solution) }, attempt.value);
  const caption = [sheet.caption, `${variation.letter} = ${formatFrame(value, variation)}`].filter(Boolean).join(", ");
  return figureOn(show, { ...sheet, caption }, density);
}
