// What a web page holds of a session or a comparison. The page is written from this value alone, and the export dialog lists
// its words, so nothing reaches readers that the author has not been shown.
import { QUESTION_TEXTS, shownQuestion } from "../problem/question.ts";
import { type ComparisonContent, letterOf, titleOfCase, withView } from "./comparison.ts";
import type { DocumentContent } from "./document-file.ts";
import { asExercise, pageTitle, type SessionContent, sessionOf } from "./session.ts";
import { isFormula, startFormulas } from "./variation.ts";
import { type Worksheet, worksheetOf } from "./worksheet.ts";

export interface PageOptions {
  /** A session becomes an exercise, and a comparison a worksheet. */
  exercise?: boolean;
  /** The exercises never show the best routes. */
  withheld?: boolean;
  notes?: boolean;
}

export type Publication =
  | { kind: "session"; content: SessionContent; withheld: boolean }
  | { kind: "comparison"; content: ComparisonContent }
  | { kind: "worksheet"; sheet: Worksheet; notes?: string };

/** A question leaves if the page asks it. A withheld one keeps back its hint and its reason, which lead to the answer. */
function publishedQuestion(one: SessionContent, { exercise, withheld }: PageOptions): Partial<SessionContent> {
  const { question, answer } = one;
  if (!question || !(exercise || shownQuestion(one) === question)) return {};
  const { hint: _hint, why: _why, ...set } = question;
  return { question: withheld ? set : question, ...(answer && { answer }) };
}

/**
 * It names what may leave, so that a new field of a session stays private until it is added here. The author's zoom is left
 * out, since it is for another size of screen, and on a phone a finger scrolls the page instead of panning.
 */
const publishedCase = (one: SessionContent, options: PageOptions): SessionContent => ({
  ...sessionOf(one, one.name, { ...one.view, frame: null }),
  notes: options.notes ? one.notes : "",
  ...publishedQuestion(one, options),
  ...(one.variation && { variation: one.variation }),
});

export function publicationOf({ kind, content }: DocumentContent, options: PageOptions): Publication {
  const { exercise, withheld = false } = options;
  if (kind === "session") {
    const one = publishedCase(content, options);
    return { kind, content: exercise ? asExercise(one) : one, withheld };
  }
  const { notes: all, ...rest } = content;
  const notes = (options.notes && all) || undefined;
  const cases = content.cases.map((one) => publishedCase(one, options));
  if (exercise) return { kind: "worksheet", sheet: worksheetOf({ ...rest, cases }, withheld), notes };
  // The page of a comparison has one place for notes, and no use for its cases' own views and formulas.
  const joined = [notes, ...cases.map((one, i) => one.notes && `(${letterOf(i)}) ${one.notes}`)].filter(Boolean);
  const bare = { ...rest, cases: cases.map((one) => sessionOf(one, one.name)), notes: joined.join("\n\n") };
  return { kind, content: withView(bare, { part: null }) };
}

const textsOf = ({ question }: SessionContent): string[] => QUESTION_TEXTS.flatMap((part) => question?.[part] || []);

/** The author's own words in a page: its title, its cases' names, its questions and its formulas, and apart from those its notes. */
export function wordsOf(page: Publication): { names: string[]; notes: string[] } {
  if (page.kind === "session") {
    const { variation, notes } = page.content;
    const formulas = variation ? [...variation.fields.filter(isFormula), ...startFormulas(variation)] : [];
    return { names: [pageTitle(page.content), ...textsOf(page.content), ...formulas], notes: [notes].filter(Boolean) };
  }
  const [{ name }, cases, notes = ""] =
    page.kind === "worksheet"
      ? [page.sheet, page.sheet.exercises, page.notes]
      : [page.content, page.content.cases, page.content.notes];
  return {
    names: [name, ...cases.flatMap((one, i) => [titleOfCase(one, i), ...textsOf(one)])],
    notes: [notes, ...cases.map((one, i) => one.notes && `(${letterOf(i)}) ${one.notes}`)].filter(Boolean),
  };
}
