// Exported web pages, each with the still figure that shows where scripts are barred.

import type { Params } from "../../shared/api/contract.ts";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { provenanceOf } from "../../shared/documents/provenance.ts";
import { type PageOptions, publicationOf } from "../../shared/documents/publishing.ts";
import { type FigureSubject, type Sheet, USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { justCase } from "../../shared/problem/case.ts";
import { sceneAt, THE_END } from "../../shared/scene/primitives/figure.ts";
import { writeCasePage, writeComparisonPage, writeStatementPage, writeWorksheetPage } from "../files/figures/page.ts";
import { writeSvg } from "../files/figures/svg.ts";
import { statementNamed } from "../paper/demonstrate.ts";
import { drawFigure } from "./draw.ts";

/** The still figure that a page shows until its script runs. It is coarse, since a page must stay small. */
async function stillOf(subject: FigureSubject, sheet: Partial<Sheet> = {}): Promise<string> {
  const recipe = { subject, sheet: { ...USUAL_SHEET, width: 720, height: 540, ...sheet }, moment: null };
  const scene = sceneAt(await drawFigure(recipe, { coarse: true }), THE_END);
  return writeSvg(scene, provenanceOf(recipe, "--output figure.html", scene.words));
}

const stillOfCase = (one: SessionContent, sheet?: Partial<Sheet>): Promise<string> =>
  stillOf({ kind: "case", ...justCase(one), view: one.view }, sheet);

export async function documentPage(document: DocumentContent, options: PageOptions): Promise<string> {
  const page = publicationOf(document, options);
  if (page.kind === "session") return writeCasePage(page.content, await stillOfCase(page.content), page.withheld);
  if (page.kind === "comparison") return writeComparisonPage(page.content, await stillOf({ ...page, part: null }));
  const stills: string[] = [];
  for (const one of page.sheet.exercises)
    stills.push(await stillOfCase(one, { width: 360, height: 280, hidden: ["headings"] }));
  return writeWorksheetPage(page.sheet, page.notes, stills);
}

export async function statementPage({ id, apex, start }: Params<"statementPage">): Promise<string> {
  const still = await stillOf({ kind: "statement", id, apex, start, frame: null });
  return writeStatementPage({ ...statementNamed(id), apex, start }, still);
}
