// What a web page holds of a session or a comparison. The page is written from this value alone, and the export dialog lists
// its words, so nothing reaches readers that the author has not been shown.
import { QUESTION_TEXTS, shownQuestion } from "../problem/question.ts";
import { type ComparisonContent, comparisonOf, letterOf, titleOfCase, withView } from "./comparison.ts";
import type { DocumentContent } from "./document-file.ts";
import { pageTitle, type SessionContent, sessionOf } from "./session.ts";
import { isFormula, startFormulas } from "./variation.ts";
import { type Worksheet, worksheetOf } from "./worksheet.ts";

export interface PageOptions {
  /** The page is a worksheet, with a question for the session or for each case. */
  exercise?: boolean;
  /** The worksheet holds no answer, and no solver. */
  withheld?: boolean;
  /** The page is the worksheet's answer key instead. */
  key?: boolean;
  notes?: boolean;
}

export type Publication =
  | { kind: "session"; content: SessionContent }
  | { kind: "comparison"; content: ComparisonContent }
  | { kind: "worksheet" | "key"; sheet: Worksheet; notes?: string };

/** A question leaves if the page asks it. A withheld one keeps back its hint and its reason, which lead to the answer. */
function publishedQuestion(one: SessionContent, { exercise, withheld }: PageOptions): Partial<SessionContent> {
  const { question, answer } = one;
  // A worksheet also asks a question that is put away, unless own routes are on show in its place.
  if (!question || (shownQuestion(one) ?? (exercise && question)) !== question) return {};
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

export function publicationOf({ kind, content }: DocumentContent, given: PageOptions): Publication {
  const options = { ...given, withheld: !!given.exercise && !!given.withheld && !given.key };
  const { exercise, withheld, key } = options;
  if (kind === "session") {
    if (!exercise) return { kind, content: publishedCase(content, options) };
    const name = pageTitle(content);
    return publicationOf({ kind: "comparison", content: { ...comparisonOf([{ ...content, name }]), name } }, options);
  }
  const { notes: all, ...rest } = content;
  const notes = (options.notes && all) || undefined;
  const cases = content.cases.map((one) => publishedCase(one, options));
  if (exercise) return { kind: key ? "key" : "worksheet", sheet: worksheetOf({ ...rest, cases }, withheld), notes };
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
    page.kind === "comparison"
      ? [page.content, page.content.cases, page.content.notes]
      : [page.sheet, page.sheet.questions, page.notes];
  return {
    names: [name, ...cases.flatMap((one, i) => [titleOfCase(one, i), ...textsOf(one)])],
    notes: [notes, ...cases.map((one, i) => one.notes && `(${letterOf(i)}) ${one.notes}`)].filter(Boolean),
  };
}
