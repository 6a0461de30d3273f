// A case or a statement as a web page that works by itself: a built template, with the data written into it. The page also
// holds a still figure and its text, which is all that shows where scripts are barred.

import { readFile } from "node:fs/promises";
import temml from "temml";
import { type ComparisonContent, letterOf, titleOfCase } from "../../../shared/documents/comparison.ts";
import { rulesOfCases, taskUnder } from "../../../shared/documents/rules-text.ts";
import { pageTitle, type SessionContent } from "../../../shared/documents/session.ts";
import type { Worksheet } from "../../../shared/documents/worksheet.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { typesetTitle, withoutIndices } from "../../../shared/notation/titles.ts";
import { CITATION } from "../../../shared/problem/paper.ts";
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
const NEEDS_SCRIPTS = `<p class="needs-scripts">You cannot draw routes here, since this viewer does not run the page's scripts. A preview in a mail app or on an iPhone never does. Open the page from a website, or open the file in a computer's browser.</p>`;

function taskOf({ attempt, rules }: Pick<SessionContent, "attempt" | "rules">): string {
  const must = `must ${escapeText(taskUnder(rules))}`;
  if (!attempt) return `Robots leave P and ${must}.`;
  const { length } = attempt.routes;
  const [task, question] =
    length === 1
      ? [`One robot leaves P and ${must}.`, "What is its quickest route?"]
      : [`${fleetTitle(length)} leave P, and between them ${must}.`, "What are their quickest routes?"];
  return attempt.revealed ? task : `${task} ${question}`;
}

export const writeCasePage = async (content: SessionContent, still: string, withheld: boolean): Promise<string> =>
  fill("page.html", {
    title: pageTitle(content),
    // The notes are in the footer, and long ones would double the page.
    data: { ...content, notes: "", ...(withheld && { withheld }) },
    still: `${content.attempt ? NEEDS_SCRIPTS : ""}${inline(still)}<p>${taskOf(content)}</p>`,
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
    still: `${inline(still)}${rulesParagraph(content) ? "" : `<p>${taskOf({})}</p>`}`,
    footer: rulesParagraph(content) + (await footerOf(content.notes)),
  });

/** The still part is the sheet as it prints. The script takes each exercise's typeset notes from there. */
export async function writeWorksheetPage(
  sheet: Worksheet,
  notes: string | undefined,
  stills: readonly string[],
): Promise<string> {
  const articles = sheet.exercises.map(
    (one, i) =>
      `<article data-exercise="${letterOf(i)}"><h2>${htmlOfTitle(titleOfCase(one, i))}</h2><p>${taskOf(one)}</p>${htmlOfNotes(one.notes)}${inline(stills[i] ?? "")}</article>`,
  );
  const still = `${NEEDS_SCRIPTS}${htmlOfNotes(notes)}<div class="exercises">${articles.join("")}</div>`;
  return fill("worksheet.html", {
    title: sheet.name,
    data: sheet,
    still,
    footer: await mathsFontFor(still),
  });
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
