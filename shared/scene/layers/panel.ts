import type { Part } from "../../documents/recipe.ts";
import type { Layer } from "../../documents/view.ts";
import type { Bounds } from "../../geometry/box.ts";
import type { PlanePoint } from "../../geometry/point.ts";
import type { Polygon } from "../../geometry/polygon.ts";
import type { Path, Segment } from "../../geometry/segment.ts";
import type { Analysis, HeatMap, Play } from "../../problem/analysis.ts";
import type { Attempt } from "../../problem/attempt.ts";
import type { RegionMap } from "../../problem/results.ts";
import type { Mark } from "../../problem/statement.ts";
import type { Labeller } from "../primitives/labels.ts";
import type { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import { shortenNames } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";
import type { Pixel, Viewport } from "../primitives/viewport.ts";
import type { Track } from "./tracks.ts";

export interface CaseTitle {
  letter: string;
  /** Typeset. It is empty over a further panel of the same case. */
  name: string;
  /** Its rules in words, if the cases differ in theirs. */
  rules?: string;
}

export const spellCaseTitle = ({ letter, name }: CaseTitle): string => `(${letter}) ${name}`.trimEnd();

/** Each case's name, shortened until it fits after its letter, and the two together. */
export function namesToFit(
  titles: readonly CaseTitle[],
  fits: (title: string) => boolean,
): { name: string; title: string }[] {
  // Room is left for the widest letter, so that names that are alike are shortened alike.
  const letter = titles.some((title) => title.letter === "m") ? "m" : "a";
  return shortenNames(
    titles.map(({ name }) => name),
    (name) => fits(spellCaseTitle({ letter, name })),
  ).map((name, i) => ({ name, title: spellCaseTitle({ ...titles[i]!, name }) }));
}

/** One shape with one fleet in it. */
export interface Panel {
  title: string;
  analysis: Analysis;
  play: Play;
  /** The part of the plane to show. */
  frame: Bounds;
  /** These may be of a slightly earlier shape while a vertex is dragged; they are stretched to fit. */
  regions?: RegionMap;
  heat?: HeatMap;
  /** Where a conjecture fails. Unlike a heat map it is laid over the other layers, which keep their colours. */
  failing?: HeatMap;
  /** Set if the play is of the user's own routes. */
  attempt?: Attempt;
  /** The borders between a proof's cells. */
  cuts?: readonly Segment[];
  /** In a statement's figure: its constructions, and what its start is called, or null if it has none. */
  marks?: Mark[];
  startName?: string | null;
  /** In a comparison, the case that the panel shows. */
  caseTitle?: CaseTitle;
  /** If this is given, the panel shows all these cases instead of its own. */
  overlay?: (Pick<Panel, "analysis" | "play"> & { caseTitle: CaseTitle })[];
}

export const playsIn = ({ play, overlay }: Pick<Panel, "play" | "overlay">): Play[] =>
  overlay?.map((one) => one.play) ?? [play];

/** In pixels. */
export interface Spacing {
  /** For the vertices' labels: above and below a figure, and at each side. */
  margin: number;
  side: number;
  heading: number;
  /** The heading begins with so many lines of this height for the name of a compared case. */
  nameLines: number;
  nameLine: number;
  /** The last so many of those lines are for the case's rules. */
  ruleLines: number;
  /** A heading has its name and its time on two lines. */
  stacked: boolean;
  /** One of very many panels, which has no letters, and no badges on its robots. */
  tiny: boolean;
  /** The type sizes of a vertex's letter and of a heading's name. */
  letter: number;
  title: number;
}

export interface RegionPart {
  label: string;
  ring: Path;
  /** Its name has been written on it. */
  named: boolean;
  /** The number of the key that stands on it instead, and leads to the legend. */
  number?: number;
}

/** On a screen and in a film the outcome is not shown before it happens. A still figure has no race. */
export interface Race {
  /** The plays that this panel's is ranked among. */
  field: readonly Play[];
  /** The time at which the last fleet on the stage finishes. */
  duration: number;
  /** The panels are few enough for each to have a running clock. */
  hasClocks: boolean;
}

/** What each layer of a panel draws with. */
export interface Drawing extends Panel {
  theme: Theme;
  layers: readonly Layer[];
  viewport: Viewport;
  /** A point of the plane, on the screen. */
  at: (p: PlanePoint) => Pixel;
  /** The shape, on the screen. */
  corners: Polygon;
  /** The routes, on the screen. */
  tracks: Track[];
  race?: Race;
  /** The stage shows the paper's orders, so the edges have its letters L, D and R. */
  lettered: boolean;
  /** The regions are too many to name, and are coloured by the kind of their routes. */
  byKind: boolean;
  labels: Labeller;
  spacing: Spacing;
  hidden: readonly Part[];
  /** The figure is for export, where nobody can point at a region to learn its name. */
  exported: boolean;
  /** Each separate part of a region that is in view. Painting the regions fills this in. */
  regionParts: RegionPart[];
  /** For each flip of the unfolding, the label of the vertex that it moves. */
  sheetLabels: Primitive[][];
}

export type Painting = (pen: Pen, drawing: Drawing) => void;
