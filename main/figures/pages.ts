// Exported web pages, each with the still figure that shows where scripts are barred.

import type { Params } from "../../shared/api/contract.ts";
import { viewUnderQuestion } from "../../shared/documents/asking.ts";
import { letterOf } from "../../shared/documents/comparison.ts";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { provenanceOf } from "../../shared/documents/provenance.ts";
import { type PageOptions, publicationOf } from "../../shared/documents/publishing.ts";
import { type FigureSubject, type Sheet, USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { STILL_QUESTION } from "../../shared/documents/worksheet.ts";
import { InputError } from "../../shared/errors.ts";
import { justCase } from "../../shared/problem/case.ts";
import { worstRatioIn } from "../../shared/problem/case-quantities.ts";
import { whyNoWorstStart } from "../../shared/problem/rules.ts";
import { sceneAt, THE_END } from "../../shared/scene/primitives/figure.ts";
import {
  writeCasePage,
  writeComparisonPage,
  writeKeyPage,
  writeStatementPage,
  writeWorksheetPage,
} from "../files/figures/page.ts";
import { writeSvg } from "../files/figures/svg.ts";
import { statementNamed } from "../paper/demonstrate.ts";
import { solveQuestion } from "./answer-key.ts";
import { drawFigure } from "./draw.ts";

/** The still figure that a page shows until its script runs. It is coarse, since a page must stay small. */
async function stillOf(subject: FigureSubject, sheet: Partial<Sheet> = {}, hasRecipe = true): Promise<string> {
  const recipe = { subject, sheet: { ...USUAL_SHEET, width: 720, height: 540, ...sheet }, moment: null };
  const scene = sceneAt(await drawFigure(recipe, { coarse: true }), THE_END);
  return writeSvg(scene, hasRecipe ? provenanceOf(recipe, "--output figure.html", scene.words) : []);
}

/** While a question is open, the figure has no routes but the reader's. */
const subjectOf = (one: SessionContent): FigureSubject => ({
  kind: "case",
  ...justCase(one),
  view: viewUnderQuestion(one, true),
});

/** A withheld sheet could otherwise reach a whole class before anyone learnt that it cannot be marked. */
function requireAnswerable(one: SessionContent, index: number): void {
  const ask = one.question?.ask;
  const obstacle = ask && worstRatioIn(ask) && whyNoWorstStart(one);
  if (obstacle) throw new InputError(`Question (${letterOf(index)}) has no answer. ${obstacle}`);
}

export async function documentPage(document: DocumentContent, options: PageOptions): Promise<string> {
  const page = publicationOf(document, options);
  if (page.kind === "session") return writeCasePage(page.content, await stillOf(subjectOf(page.content)));
  if (page.kind === "comparison") return writeComparisonPage(page.content, await stillOf({ ...page, part: null }));
  const { sheet, notes } = page;
  sheet.questions.forEach(requireAnswerable);
  const solved = page.kind === "key" ? sheet.questions.map(solveQuestion) : null;
  const stills: string[] = [];
  // A recipe is a command that draws the case again, which from a withheld sheet would be a way to its answer.
  for (const [i, one] of sheet.questions.entries())
    stills.push(
      await stillOf(
        subjectOf(solved?.[i]?.shown ?? one),
        solved ? { ...STILL_QUESTION, hidden: [] } : STILL_QUESTION,
        !sheet.withheld,
      ),
    );
  return solved
    ? writeKeyPage(
        sheet,
        notes,
        stills,
        solved.map(({ truth }) => truth),
      )
    : writeWorksheetPage(sheet, notes, stills);
}

export async function statementPage({ id, apex, start }: Params<"statementPage">): Promise<string> {
  const still = await stillOf({ kind: "statement", id, apex, start, frame: null });
  return writeStatementPage({ ...statementNamed(id), apex, start }, still);
}
