// Where a stage has too many regions to name, they are coloured by the kind of their route instead.
import type { Region, RegionMap } from "../../problem/results.ts";
import { mix } from "../primitives/palette.ts";
import type { Colour } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";

/** The most that a triangle has under the paper's rules. */
const MOST_NAMED = 12;

export const hasManyRegions = (map: RegionMap | undefined): boolean => (map?.regions.length ?? 0) > MOST_NAMED;

/** What the last robot does before its last stop, and where that is. The colours are from Paul Tol's colour-blind-safe schemes. */
export const KINDS = {
  toEdge: { text: "straight to an edge", colour: "#99ddff" },
  toVertex: { text: "straight to a vertex", colour: "#eedd55" },
  fromEdge: { text: "bounces first", colour: "#44bb99" },
  fromVertex: { text: "turns at a vertex first", colour: "#ee8866" },
} as const;

export type Kind = keyof typeof KINDS;

/** Read from the region's label, which lists the stops: an edge as AB, a vertex as C, and a crossing of two lines as AB×CD. */
export function kindOf({ label }: Pick<Region, "label">): Kind {
  const [first = "", ...onward] = label.replace(/ at .*/, "").split("–");
  const isEdge = first.length === 2;
  return onward.length === 0 ? (isEdge ? "toEdge" : "toVertex") : isEdge ? "fromEdge" : "fromVertex";
}

export const kindColour = (kind: Kind, theme: Theme): Colour => mix(theme.paper, KINDS[kind].colour, theme.tint);
