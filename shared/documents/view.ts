// How a case is shown.

import type { Bounds } from "../geometry/box.ts";
import { sizesFor } from "../problem/quantities.ts";
import type { Rules } from "../problem/rules.ts";
import { holds } from "../problem/shortcuts.ts";
import type { Rival } from "../problem/triangle-only.ts";
import { fitHeat } from "./heat.ts";

export const LAYERS = {
  regions: {
    anyShape: true,
    title: "Regions",
    hint: "Where each strategy is the optimal one. Point at a border to see its curve.",
  },
  unfolding: {
    anyShape: true,
    title: "Unfolding",
    hint: "Mirror the shape in each edge the robot bounces off, and its route becomes straight.",
  },
  bounces: { anyShape: true, title: "Bounce angles", hint: "A robot leaves an edge at the angle at which it arrived." },
  lengths: { anyShape: true, title: "Side lengths", hint: "The length of each edge." },
  angles: { anyShape: true, title: "Angles", hint: "The angle at each vertex." },
  grid: { anyShape: true, title: "Grid", hint: "Lines at round values of x and y." },
  subcones: {
    papersOnly: true,
    title: "Bouncing subcones",
    hint: "From inside a vertex's subcone, the fastest way to touch both its edges is the vertex itself.",
  },
  indicators: {
    papersOnly: true,
    title: "Indicator lines",
    hint: "For the order one robot plays: past the bounce line its route ends in a vertex; past the subopt line it starts with one. In an obtuse triangle each line names its vertex.",
  },
  hexagon: {
    papersOnly: true,
    title: "Hexagon separator",
    hint: "Roughly, outside it the lone robot of two is last. Non-obtuse triangles only.",
  },
  separator: {
    papersOnly: true,
    title: "Refined separator",
    hint: "The hexagon with parabolas in the subcones: on it, two robots finish together. Non-obtuse triangles only.",
  },
  bisectors: { title: "Angle bisectors", hint: "They meet at the incenter I." },
  incircle: {
    title: "Incircle",
    hint: "Under the paper's rules, its radius is the least time in which three robots can ever finish.",
  },
  altitudes: { title: "Altitudes", hint: "The shortest way from each vertex to the line of the opposite edge." },
  points: {
    title: "Named points",
    hint: "Incenter I, centroid G, circumcenter O, orthocenter H, and T, the middle of the shortest altitude.",
  },
} as const;

export type Layer = keyof typeof LAYERS;
export const LAYER_NAMES = Object.keys(LAYERS) as Layer[];

export interface View {
  /** "all" is the race. */
  robots: number | "all";
  /** The fleets that race, if not the usual ones. In a triangle that can only be two of the three. */
  race?: number[];
  layers: Layer[];
  /** A quantity or a conjecture: see heat.ts. */
  heat: string | null;
  rival: Rival | null;
  /** The part of the plane on show; null fits the figure. */
  frame: Bounds | null;
  speed: number;
  loop: boolean;
  snap: boolean;
  nonObtuse: boolean;
  /** In a compared case: it has no fleets, layers or heat map of its own, and takes the comparison's. */
  shared?: true;
  /** Only the shape and the start are drawn, while a question hides everything else. A figure records this, and a session does not. */
  bare?: true;
}

export const DEFAULT_VIEW: View = {
  robots: "all",
  layers: [],
  heat: null,
  rival: null,
  frame: null,
  speed: 1,
  loop: false,
  snap: true,
  nonObtuse: false,
};

export const SHARED_VIEW: View = { ...DEFAULT_VIEW, shared: true };

export const toggled = <T>(list: readonly T[], item: T): T[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export type Pace = Pick<View, "speed" | "loop">;

/** A layer is for triangles alone, and for any rules, unless it says otherwise. */
export const layersFor = (edges: number, rules?: Rules): Layer[] =>
  LAYER_NAMES.filter(
    (layer) =>
      (edges === 3 || "anyShape" in LAYERS[layer]) &&
      (holds("papersTriangle", rules) || !("papersOnly" in LAYERS[layer])),
  );

export const racersOf = ({ race }: Pick<View, "race">, edges: number): number[] => race ?? [1, 2, edges];

/**
 * A view without the fleets and the heat map that a shape with so many edges does not have. Its layers stay, to show
 * again in a triangle.
 */
export function fitView(view: View, edges: number): View {
  const fitting = sizesFor(edges).filter((size) => view.race?.includes(size));
  const race = edges > 3 || (fitting.length === 2 && view.race?.length === 2) ? fitting : [];
  const fitted = {
    ...view,
    robots: view.robots === "all" ? view.robots : Math.min(view.robots, edges),
    heat: fitHeat(view.heat, edges),
    rival: edges === 3 ? view.rival : null,
  };
  if (race.length > 0) fitted.race = race;
  else delete fitted.race;
  return fitted;
}
