// A case or a statement as a web page that works by itself: a built template, with the data written into it. The page also
// holds a still figure and its text, which is all that shows where scripts are barred.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import temml from "temml";
import type { ComparisonContent } from "../../../shared/documents/comparison.ts";
import { COMPARISON } from "../../../shared/documents/public-records.ts";
import { pageTitle, type SessionContent } from "../../../shared/documents/session.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { CITATION } from "../../../shared/problem/paper.ts";
import { CASE } from "../../../shared/problem/public-names.ts";
import { LINK, type Statement } from "../../../shared/problem/statement.ts";

/** For the content of an element. */
const escapeText = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

interface Parts {
  title: string;
  /** As it is outside, with public names. */
  data: unknown;
  /** An SVG file. */
  still: string;
  /** HTML that goes under the still figure, and HTML that stays when the script has run. */
  caption: string;
  notes: string;
}

async function fill(template: string, { title, data, still, caption, notes }: Parts): Promise<string> {
  const slots: Record<string, string> = {
    title: escapeText(title),
    // Only these two can end the script element that holds the text, or keep it from ending.
    data: JSON.stringify(data).replace(/<(?=\/script|!--)/gi, "\\u003c"),
    still: `<h1>${escapeText(title)}</h1>${still.slice(still.indexOf("<svg"))}${caption}`,
    footer: `${notes}<small title="${CITATION}">Made with Trivisit. The problem is from ${CITATION}.</small>`,
  };
  return (await readFile(template, "utf8")).replace(
    /<!--(title|data|still|footer)-->/g,
    (_slot, name: string) => slots[name] ?? "",
  );
}

const notesOf = (notes = ""): string => notes && `<p class="notes" tabindex="0">${escapeText(notes)}</p>`;

function taskOf({ attempt }: Pick<SessionContent, "attempt">): string {
  if (!attempt) return "Robots leave P and must touch every edge.";
  const { length } = attempt.routes;
  const [task, question] =
    length === 1
      ? ["One robot leaves P and must touch every edge.", "What is its quickest route?"]
      : [`${fleetTitle(length)} leave P, and between them must touch every edge.`, "What are their quickest routes?"];
  return attempt.revealed ? task : `${task} ${question}`;
}

export function writeCasePage(
  { tags: _, notes, ...content }: SessionContent,
  still: string,
  folder: string,
): Promise<string> {
  return fill(join(folder, "page.html"), {
    title: pageTitle(content),
    data: CASE.toPublic(content),
    still,
    caption: `<p>${taskOf(content)}</p>`,
    notes: notesOf(notes),
  });
}

export const writeComparisonPage = (
  { notes, ...content }: ComparisonContent,
  still: string,
  folder: string,
): Promise<string> =>
  fill(join(folder, "comparison.html"), {
    title: content.name,
    data: COMPARISON.toPublic(content),
    still,
    caption: `<p>${taskOf({})}</p>`,
    notes: notesOf(notes),
  });

const typeset = (prose: string): string =>
  prose
    .split("$")
    .map((part, i) => (i % 2 === 1 ? temml.renderToString(part) : escapeText(part.split(LINK).join(""))))
    .join("");

export const writeStatementPage = (
  { id, kind, title, claim, proof, apex, start }: Statement,
  still: string,
  folder: string,
): Promise<string> =>
  fill(join(folder, "statement.html"), {
    title: `${kind} ${id}: ${title}`,
    data: { id, apex, start },
    still,
    caption: `<p class="prose">${typeset(claim)}</p><p class="prose proof">${typeset(proof)}</p>`,
    notes: "",
  });
