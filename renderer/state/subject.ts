// What the app needs to know of a screen.

import type { JSX } from "preact";
import type { DataExport } from "../../shared/api/contract.ts";
import type { View } from "../../shared/documents/view.ts";
import type { Point } from "../../shared/geometry/point.ts";
import type { Figure } from "../../shared/scene/figure.ts";
import type { Clock } from "../stage/clock.ts";
import type { Gestures } from "../stage/gestures.ts";
import type { FigureRequest, Stage } from "../stage/stage.ts";

export type Look = Pick<View, "robots" | "layers" | "loop">;

/** What the screen in front has to export, zoom or play. */
export interface Subject {
  name: string;
  data?: (format: "csv" | "json") => DataExport;
  /** Says what `data` includes, where the name alone does not. */
  included?: string;
  /** The whole library can be exported instead. */
  offersEverything?: boolean;
  /** Its numbers as a LaTeX table. */
  table?: DataExport;
  /** Make it a web page, as it is or as an exercise. */
  page?: () => Promise<string>;
  exercise?: () => Promise<string>;
  picture?: {
    size: Point;
    gestures: Gestures;
    figureFor: (request: FigureRequest) => Promise<Figure>;
  };
  stage?: { clock: Clock; look: Look; change: (change: Partial<Look>) => void };
}

export interface AppScreen {
  View: () => JSX.Element | null;
  /** Its view has a place for the notices, since floating ones would cover what the user is working on. */
  placesNotices?: boolean;
  /** Begins whatever keeps it up to date. The window's first frame waits for a promise. */
  start(): unknown;
  subject(): Subject | null;
  /** Goes on to the next of its figures, or back. */
  step?(by: 1 | -1): void;
  beforePresenting?(): Promise<void>;
}

export const pictureOf = (stage: Stage, gestures: Gestures): Subject["picture"] => ({
  size: stage.size.value,
  gestures,
  figureFor: (request) => stage.figureFor(request),
});
