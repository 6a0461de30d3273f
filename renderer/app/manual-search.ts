// Finds the manual's sections that answer a few words or a question.
import MiniSearch from "minisearch";
import { least } from "../../shared/geometry/sequence.ts";

export interface ManualSection {
  /** The name of its page. */
  page: string;
  isAboutApp: boolean;
  heading: string;
  anchor: string;
  /** Its Markdown. */
  text: string;
}

export interface Match {
  section: ManualSection;
  /** The sentence or row of the section that has most of the words. */
  excerpt: string;
}

/** Words that make a question of a phrase, and say nothing of its subject. */
const STOP_WORDS = new Set(
  "a an and are can do does for how i in is it me my of on or the there to what when where which why with you".split(
    " ",
  ),
);

const MOST_MATCHES = 12;

/** Whoever searches in the app most likely asks about the app, and not about the command or the proofs. */
const APP_PAGE_BOOST = 2;

const withoutMarkup = (text: string): string => text.replace(/!?\[([^\]]*)\]\([^)]*\)/g, "$1").replace(/[*`\\]/g, "");

const wordsIn = (text: string): string[] => MiniSearch.getDefault("tokenize")(text.toLowerCase());

function excerptOf(text: string, terms: readonly string[]): string {
  const sentences = withoutMarkup(text)
    .split(/\n\n|\n(?=\|)|(?<=\.)\s+/)
    .map((part) =>
      part
        .replace(/^\| | \|$/g, "")
        .replaceAll(" | ", ": ")
        .replaceAll("\n", " "),
    );
  const countIn = (sentence: string): number => terms.filter((term) => wordsIn(sentence).includes(term)).length;
  return least(sentences, (sentence) => -countIn(sentence));
}

export function searchIn(sections: readonly ManualSection[]): (query: string) => Match[] {
  const index = new MiniSearch({
    fields: ["heading", "text"],
    processTerm: (term) => (STOP_WORDS.has(term.toLowerCase()) ? null : term.toLowerCase()),
    searchOptions: {
      boost: { heading: 4 },
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.25,
      weights: { prefix: 0.8, fuzzy: 0.4 },
      boostDocument: (id) => (sections[id]?.isAboutApp ? APP_PAGE_BOOST : 1),
    },
  });
  index.addAll(sections.map(({ heading, text }, id) => ({ id, heading, text: withoutMarkup(text) })));
  return (query) =>
    index
      .search(query)
      .slice(0, MOST_MATCHES)
      .map(({ id, terms }) => {
        const section = sections[id] as ManualSection;
        return { section, excerpt: excerptOf(section.text, terms) };
      });
}
