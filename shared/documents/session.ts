// A case as users keep it, with its name and its view.

import { InputError, quote } from "../errors.ts";
import { PRESETS } from "../geometry/construct.ts";
import { type Polygon, sameShape } from "../geometry/polygon.ts";
import { SHAPE_PRESETS } from "../geometry/polygon-presets.ts";
import { formatShape } from "../notation/format.ts";
import { emptyAttempt } from "../problem/attempt.ts";
import { type Case, justCase, shownAttempt } from "../problem/case.ts";
import { type Asking, kindOf, neutralStart } from "../problem/question.ts";
import type { Variation } from "./variation.ts";
import { DEFAULT_VIEW, type View } from "./view.ts";

export interface Details {
  name: string;
  notes: string;
  tags: string[];
}

export interface SessionContent extends Asking, Details {
  view: View;
  /** The formulas that the case comes from, if it has a parameter. */
  variation?: Variation;
  /** In an answer to a worksheet: the fingerprint of the case that was set. */
  problem?: string;
}

export interface Stamp {
  id: string;
  /** ISO 8601, in UTC. */
  createdAt: string;
  updatedAt: string;
}

export interface Session extends SessionContent, Stamp {}

/** The .trivisit file that a session or a comparison was opened from, or saved to. */
export interface DocumentFile {
  /** The main process's name for the file. Null if it cannot write there, as for a browser's upload. */
  id: string | null;
  name: string;
  /** A hash of what the file held. */
  revision: string;
}

/** Where a session or a comparison is saved: in the library, in a file, or nowhere yet. */
export interface Origin {
  /** Its id in the library, and its `updatedAt` there when it was opened or last saved. */
  id: string | null;
  base?: string;
  file?: DocumentFile;
}

/** The compared case that a session was opened from: its place, what Explore got, and what Compare has now. */
export interface ComparedSource {
  index: number;
  opened: SessionContent;
  current: SessionContent;
}

/** A session or a comparison that is open, kept so that it is back after a quit or a crash. */
export interface Draft<Content = SessionContent> extends Origin {
  content: Content;
  unsaved: boolean;
  source?: ComparedSource;
}

export const LIMITS = {
  name: 1000,
  notes: 100_000,
  questionText: 2000,
  tag: 100,
  tags: 100,
  compared: 24,
  selected: 100_000,
  plotted: 250_000,
} as const;

export const sessionOf = (from: Case, name = "Untitled", view?: Partial<View>): SessionContent => ({
  ...justCase(from),
  name,
  notes: "",
  tags: [],
  view: { ...DEFAULT_VIEW, ...view },
});

export const firstSession = (): SessionContent =>
  sessionOf({ shape: PRESETS.scalene.triangle, start: [0.42, 0.3], startName: null });

/** The same question, with no answer yet. A session without one asks for its routes, and a race for those of one robot. */
export function asExercise(given: SessionContent): SessionContent {
  const { variation: _, problem: _set, attempt: _own, answer: _answer, ...rest } = given;
  const content = { ...rest, startName: null };
  const { robots } = content.view;
  switch (kindOf(content.question ?? {})) {
    case "routes":
      return {
        ...content,
        attempt: emptyAttempt(shownAttempt(given)?.routes.length ?? (robots === "all" ? 1 : robots)),
      };
    case "start":
      return { ...content, start: neutralStart(content.shape) };
    case "value":
      return content;
  }
}

/** A name for a case that has none: its preset's, or else its angles or its kind. */
export const nameOfShape = (shape: Polygon): string =>
  SHAPE_PRESETS.find((preset) => sameShape(preset.shape, shape))?.title ?? formatShape(shape);

export const pageTitle = ({ name }: Pick<SessionContent, "name">): string =>
  name === "Untitled" ? "Touching every edge" : name;

export const copyName = (name: string): string => `${name.slice(0, LIMITS.name - 7)} (copy)`;

export function parseTags(text: string): string[] {
  const tags = text
    .split(",")
    .map((tag) => tag.trim())
    .filter(Boolean);
  return tags.length > 1 ? [...new Set(tags)] : tags;
}

/** Throws an error that says which of the typed details is too long. */
export function requireWithinLimits({ notes, tags }: Details): void {
  const long = tags.find((tag) => tag.length > LIMITS.tag);
  if (long)
    throw new InputError(
      `The tag ${quote(long)} has ${long.length} characters, and a tag can have ${LIMITS.tag}. Separate tags by commas.`,
    );
  if (tags.length > LIMITS.tags)
    throw new InputError(`There are ${tags.length} tags, and a session can have ${LIMITS.tags}.`);
  if (notes.length > LIMITS.notes)
    throw new InputError(`The notes have ${notes.length} characters, and can have ${LIMITS.notes}.`);
}

export const contentOf = <Content>({
  id: _id,
  createdAt: _made,
  updatedAt: _saved,
  ...content
}: Content & Stamp): Omit<Content & Stamp, keyof Stamp> => content;

/** How long the library keeps what has been deleted. */
export const DAYS_KEPT = 7;
