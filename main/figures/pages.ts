// Exported web pages, each with the still figure that shows where scripts are barred.
import type { Params } from "../../shared/api/contract.ts";
import { type ComparisonContent, withView } from "../../shared/documents/comparison.ts";
import { provenanceOf } from "../../shared/documents/provenance.ts";
import { type FigureSubject, type Sheet, USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { worksheetOf } from "../../shared/documents/worksheet.ts";
import { justCase } from "../../shared/problem/case.ts";
import { sceneAt, THE_END } from "../../shared/scene/primitives/figure.ts";
import { writeCasePage, writeComparisonPage, writeStatementPage, writeWorksheetPage } from "../files/figures/page.ts";
import { writeSvg } from "../files/figures/svg.ts";
import { statementNamed } from "../paper/demonstrate.ts";
import { drawFigure } from "./draw.ts";

/** It is coarse, since a page must stay small. */
async function stillOf(subject: FigureSubject, sheet: Partial<Sheet> = {}): Promise<string> {
  const recipe = { subject, sheet: { ...USUAL_SHEET, width: 720, height: 540, ...sheet }, moment: null };
  const scene = sceneAt(await drawFigure(recipe, { coarse: true }), THE_END);
  return writeSvg(scene, provenanceOf(recipe, "--output figure.html", scene.words));
}

/** `folder` holds the built templates and fonts. */
export async function casePage(content: SessionContent, folder: string, withheld = false): Promise<string> {
  // The author's zoom is for another size of screen, and on a phone a finger scrolls the page instead of panning.
  const view = { ...content.view, frame: null };
  return writeCasePage(
    { ...content, view },
    await stillOf({ kind: "case", ...justCase(content), view }),
    folder,
    withheld,
  );
}

export async function comparisonPage(given: ComparisonContent, folder: string): Promise<string> {
  const content = withView(given, { part: null });
  return writeComparisonPage(content, await stillOf({ kind: "comparison", content, part: null }), folder);
}

export async function worksheetPage(content: ComparisonContent, folder: string, withheld: boolean): Promise<string> {
  const sheet = worksheetOf(content, withheld);
  const stills: string[] = [];
  for (const one of sheet.exercises)
    stills.push(
      await stillOf(
        { kind: "case", ...justCase(one), view: one.view },
        {
          width: 360,
          height: 280,
          hidden: ["headings"],
        },
      ),
    );
  return writeWorksheetPage(sheet, content.notes, stills, folder);
}

export async function statementPage({ id, apex, start }: Params<"statementPage">, folder: string): Promise<string> {
  const still = await stillOf({ kind: "statement", id, apex, start, frame: null });
  return writeStatementPage({ ...statementNamed(id), apex, start }, still, folder);
}
