// The manual's pages, from the project's docs, as HTML.
import { Marked } from "marked";
import type { ManualSection } from "./manual-search.ts";

const texts = import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default", eager: true });
const pictures = import.meta.glob<string>("../../docs/pictures/*.{png,svg}", {
  query: "?url",
  import: "default",
  eager: true,
});

/** The pages about the app's screens, which the search ranks above the reference. */
const APP_PAGES = [
  "app",
  "explore",
  "quantities",
  "compare",
  "paper-and-atlas",
  "teaching",
  "library",
  "exporting",
  "troubleshooting",
];

/** The manual's pages, in reading order. The other docs are for those who work on Trivisit. */
const NAMES = [
  ...APP_PAGES,
  "formats",
  "command-and-library",
  "mathematics",
  "rules",
  "proofs",
  "extremes",
  "certificates",
  "installing",
];

/** A heading's anchor as GitHub makes it, since the docs link to each other's headings by that. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, "")
    .replaceAll(" ", "-");

function htmlOf(name: string, text: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text: heading }) {
        const tag = `h${depth + 1}`;
        return `<${tag} data-anchor="${anchorOf(heading)}">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      // The window goes to no other address, so a link that leads outside the manual is plain text.
      link({ href, tokens }) {
        const [, page = name, anchor = ""] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? ["", ""];
        const words = this.parser.parseInline(tokens);
        return NAMES.includes(page) ? `<a href="#${page}/${anchor}">${words}</a>` : words;
      },
    },
    walkTokens(token) {
      if (token.type === "image") token.href = pictures[`../../docs/${token.href}`] ?? "";
    },
  });
  return marked.parse(text, { async: false });
}

export interface ManualPage {
  name: string;
  title: string;
  html: string;
  /** Its parts between headings, for searching. */
  sections: ManualSection[];
}

export const manualPages = (): ManualPage[] =>
  NAMES.flatMap((name) => {
    const text = texts[`../../docs/${name}.md`];
    if (!text) return [];
    const isAboutApp = APP_PAGES.includes(name);
    const sections = text
      .split(/^#+ /m)
      .slice(1)
      .map((part) => {
        const [heading = ""] = part.split("\n", 1);
        return { page: name, isAboutApp, heading, anchor: anchorOf(heading), text: part.slice(heading.length).trim() };
      });
    return { name, title: sections[0]?.heading ?? name, html: htmlOf(name, text), sections };
  });
