import type { Layer } from "../documents/view.ts";
import type { Bounds } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import type { Analysis, HeatMap, Play } from "../problem/analysis.ts";
import type { Attempt } from "../problem/attempt.ts";
import type { RegionMap } from "../problem/results.ts";
import type { Mark } from "../problem/statement.ts";
import type { Labeller } from "./labels.ts";
import type { Pen } from "./pen.ts";
import type { Primitive } from "./scene.ts";
import type { Theme } from "./themes.ts";
import type { Viewport } from "./viewport.ts";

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
  /** Set if the play is of the user's own routes. */
  attempt?: Attempt;
  /** In a statement's figure: its constructions, and what its start is called, or null if it has none. */
  marks?: Mark[];
  startName?: string | null;
}

/** What each layer of a panel draws with. */
export interface Drawing extends Panel {
  theme: Theme;
  layers: readonly Layer[];
  viewport: Viewport;
  /** A point of the plane, on the screen. */
  at: (p: Point) => Point;
  /** The shape, on the screen. */
  corners: Polygon;
  labels: Labeller;
  /** For each flip of the unfolding, the label of the vertex that it moves. */
  sheetLabels: Primitive[][];
}

export type Painting = (pen: Pen, drawing: Drawing) => void;
