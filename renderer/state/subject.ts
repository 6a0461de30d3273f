// What the app needs to know of a screen.

import type { JSX } from "preact";
import type { DataExport, TableOptions } from "../../shared/api/contract.ts";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import type { FigureSubject, Sheet } from "../../shared/documents/recipe.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import type { View } from "../../shared/documents/view.ts";
import type { Point } from "../../shared/geometry/point.ts";
import type { Segment } from "../../shared/geometry/segment.ts";
import { type Case, justCase } from "../../shared/problem/case.ts";
import type { Figure } from "../../shared/scene/primitives/figure.ts";
import type { Clock } from "../stage/clock.ts";
import type { Gestures } from "../stage/gestures.ts";
import type { Stage } from "../stage/stage.ts";

export type Look = Pick<View, "robots" | "layers" | "loop">;

/** What the screen in front has to export, zoom or play. */
export interface Subject {
  name: string;
  data?: (format: "csv" | "json") => DataExport;
  /** In place of `data`, for a subject that is only a table. */
  csv?: DataExport;
  /** Says what `data` includes, where the name alone does not. */
  included?: string;
  /** The whole library can be exported instead. */
  offersEverything?: boolean;
  /** The subject's numbers as a LaTeX table. */
  table?: (options: TableOptions) => DataExport;
  /** The table can list the shapes that bear its values out. */
  offersWitnesses?: boolean;
  /** A certificate for each of the table's values, with a table of what they prove. */
  proofs?: (options: TableOptions) => DataExport;
  /** What “Add to Comparison” adds. */
  cases?: () => SessionContent[] | Promise<SessionContent[]>;
  /** What “Copy Case” copies. */
  session?: SessionContent;
  /** What a web page, an exercise or a worksheet is made from. */
  document?: DocumentContent;
  /** Makes the web page of a subject that is no document. */
  page?: () => Promise<string>;
  picture?: {
    size: Point;
    gestures: Gestures;
    /** What the main process draws for a vector figure, and what any exported figure records. */
    subject: FigureSubject;
    /** The same drawn in this window, for previews, pictures and films. `density` is a heat map's samples to a pixel's width. */
    figureFor: (sheet: Sheet, density: number) => Promise<Figure>;
  };
  /** A chart that belongs to the subject, and can be exported in its place. */
  chart?: Subject;
  /** A frame of the film in which the subject's parameter runs through its range. */
  morph?: (sheet: Sheet, density: number, fraction: number) => Promise<Figure>;
  /** Shows the answer that a slide is hiding. Next does this before it goes on. */
  reveal?: () => void;
  stage?: { clock: Clock; look: Look; change: (change: Partial<Look>) => void };
}

export interface AppScreen {
  View: () => JSX.Element | null;
  /** The screen's view has a place for the notices, since floating ones would cover what the user is working on. */
  placesNotices?: boolean;
  /** Begins whatever keeps the screen up to date. If it returns a promise, the window's first frame waits for that. */
  start(): unknown;
  subject(): Subject | null;
  /** Takes text that was pasted on the screen itself, and returns whether it did. */
  paste?(text: string): boolean;
  /** Goes on to the screen's next figure, or back to the one before. */
  step?(by: 1 | -1): void;
  beforePresenting?(): Promise<void>;
  /** Brings the subject up to date. */
  beforeExport?(): Promise<void>;
}

export const pictureOf = (stage: Stage, gestures: Gestures, subject: FigureSubject): Subject["picture"] => ({
  size: stage.size.value,
  gestures,
  subject,
  figureFor: (sheet, density) => stage.figureFor(sheet, density),
});

export const subjectOf = (shown: Case & { view: View }, cuts?: Segment[]): FigureSubject => ({
  kind: "case",
  ...justCase(shown),
  view: shown.view,
  ...(cuts && { cuts }),
});
