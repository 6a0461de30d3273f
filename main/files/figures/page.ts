// A case or a statement as a web page that works by itself: a built template, with the data written into it. The page also
// holds a still figure and its text, which is all that shows where scripts are barred.

import { readFile } from "node:fs/promises";
import temml from "temml";
import { goalOf } from "../../../shared/documents/asking.ts";
import { type ComparisonContent, letterOf, titleOfCase } from "../../../shared/documents/comparison.ts";
import { rulesOfCases } from "../../../shared/documents/rules-text.ts";
import { pageTitle, type SessionContent } from "../../../shared/documents/session.ts";
import { settingOf, type Worksheet } from "../../../shared/documents/worksheet.ts";
import { typesetTitle, withoutIndices } from "../../../shared/notation/titles.ts";
import { CITATION } from "../../../shared/problem/paper.ts";
import { shownQuestion } from "../../../shared/problem/question.ts";
import { LINK, type Statement } from "../../../shared/problem/statement.ts";
import { builtFile } from "../../runtime.ts";
import { escapeText, htmlOfNotes, htmlOfTitle, mathsFontFor } from "./notes.ts";

interface Parts {
  title: string;
  data: unknown;
  /** HTML that shows until the script runs, and HTML that stays. */
  still: string;
  footer: string;
}

async function fill(template: string, { title, data, still, footer }: Parts): Promise<string> {
  const slots: Record<string, string> = {
    title: escapeText(withoutIndices(typesetTitle(title))),
    // Only these two can end the script element that holds the text, or keep it from ending.
    data: JSON.stringify(data).replace(/<(?=\/script|!--)/gi, "\\u003c"),
    still: `<h1>${htmlOfTitle(title)}</h1>${still}`,
    footer: `${footer}<small title="${CITATION}">Made with Trivisit. The problem is from ${CITATION}.</small>`,
  };
  return (await readFile(builtFile(template), "utf8")).replace(
    /<!--(title|data|still|footer)-->/g,
    (_slot, name: string) => slots[name] ?? "",
  );
}

const inline = (svgFile: string): string => svgFile.slice(svgFile.indexOf("<svg"));

async function footerOf(notes: string | undefined): Promise<string> {
  const html = htmlOfNotes(notes);
  return html + (await mathsFontFor(html));
}

/** It shows only while the script has not run. */
const NEEDS_SCRIPTS = `<p class="needs-scripts">You cannot answer here, since this viewer does not run the page's scripts. A preview in a mail app or on an iPhone never does. Open the page from a website, or open the file in a computer's browser.</p>`;

const paragraph = (text = "", lead = ""): string => text && `<p>${lead && `<b>${lead}</b> `}${htmlOfTitle(text)}</p>`;

const taskOf = (one: SessionContent): string =>
  paragraph(shownQuestion(one) ? `${settingOf(one)} ${goalOf(one)}` : settingOf(one));

export const writeCasePage = async (content: SessionContent, still: string): Promise<string> =>
  fill("page.html", {
    title: pageTitle(content),
    // The notes are in the footer, and long ones would double the page.
    data: { ...content, notes: "" },
    still: `${shownQuestion(content) ? NEEDS_SCRIPTS : ""}${inline(still)}${taskOf(content)}`,
    footer: await footerOf(content.notes),
  });

function rulesParagraph({ cases }: ComparisonContent): string {
  const words = rulesOfCases(cases.map(({ rules }, i) => ({ letter: letterOf(i), rules })));
  return words && `<p>${escapeText(words)}.</p>`;
}

export const writeComparisonPage = async (content: ComparisonContent, still: string): Promise<string> =>
  fill("comparison.html", {
    title: content.name,
    data: { ...content, notes: undefined },
    still: `${inline(still)}${rulesParagraph(content) ? "" : paragraph(settingOf({}))}`,
    footer: rulesParagraph(content) + (await footerOf(content.notes)),
  });

/** The sheet as it prints. `after` is the HTML below each question's figure. */
function printedSheet(
  { questions }: Worksheet,
  notes: string | undefined,
  stills: readonly string[],
  after: readonly string[] = [],
): string {
  const articles = questions.map((one, i) => {
    const heading = questions.length > 1 ? `<h2>${htmlOfTitle(titleOfCase(one, i))}</h2>` : "";
    return `<article data-question="${letterOf(i)}">${heading}${taskOf(one)}${htmlOfNotes(one.notes)}${inline(stills[i] ?? "")}${after[i] ?? ""}</article>`;
  });
  return `${htmlOfNotes(notes)}<div class="printed-questions">${articles.join("")}</div>`;
}

/** The script takes each question's typeset notes from the still part. */
export async function writeWorksheetPage(
  sheet: Worksheet,
  notes: string | undefined,
  stills: readonly string[],
): Promise<string> {
  const still = NEEDS_SCRIPTS + printedSheet(sheet, notes, stills);
  return fill(sheet.withheld ? "withheld.html" : "worksheet.html", {
    title: sheet.name,
    data: { ...sheet, questions: sheet.questions.map((one) => ({ ...one, notes: "" })) },
    still,
    footer: await mathsFontFor(still),
  });
}

/** It has no script. */
export async function writeKeyPage(
  sheet: Worksheet,
  notes: string | undefined,
  stills: readonly string[],
  truths: readonly string[],
): Promise<string> {
  const answers = sheet.questions.map(
    ({ question }, i) =>
      paragraph(truths[i], "Answer.") + paragraph(question?.hint, "Hint.") + paragraph(question?.why, "Why."),
  );
  const still = printedSheet(sheet, notes, stills, answers);
  return fill("key.html", { title: `${sheet.name}: answer key`, data: null, still, footer: await mathsFontFor(still) });
}

const typeset = (prose: string): string =>
  prose
    .split("$")
    .map((part, i) => (i % 2 === 1 ? temml.renderToString(part) : escapeText(part.split(LINK).join(""))))
    .join("");

export const writeStatementPage = (
  { id, kind, title, claim, proof, apex, start }: Statement,
  still: string,
): Promise<string> =>
  fill("statement.html", {
    title: `${kind} ${id}: ${title}`,
    data: { id, apex, start },
    still: `${inline(still)}<p class="prose">${typeset(claim)}</p><p class="prose proof">${typeset(proof)}</p>`,
    footer: "",
  });
