// What saves work under the paper's rules is a theorem about those rules, and left on under others it gives false results. So a
// shortcut lists the rules under which it is known to hold, in any combination, and any other rule switches it off.
import { namesIn, type RuleName, type Rules } from "./rules.ts";

const HOLDS_UNDER = {
  /** A triangle's worst ratios have closed forms, and its worst starts are named points. */
  closedForms: [],
  /** The paper's treatment of a triangle: its list of splits and their ties, its names for regions, its strategies and constructions. */
  papersTriangle: [],
  /** R2 = R3 wherever an edge's nearest point is a vertex of the triangle. */
  vertexServesTwoEdges: [],
  /** One robot can walk several robots' routes in turn, which bounds every ratio. */
  routesInTurn: ["roundTrip", "lines", "speeds", "touch"],
  /** A robot that takes only some of another's edges needs no longer a route. */
  copying: ["roundTrip", "lines", "speeds", "touch"],
  /** A symmetry of the shape is a symmetry of every makespan. */
  symmetry: ["roundTrip", "lines", "speeds"],
  /** Every edge counts, so the farthest is at least the shape's thickness away, and nearest from the minimax point. */
  everyEdgeCounts: ["roundTrip", "lines", "speeds"],
  /** A triangle's worst ratio is that of its lines, and moving a line outwards lowers no makespan. So the busy robots finish together. */
  movingEdgesOut: ["roundTrip", "lines", "speeds"],
  /** The farthest edge sets the largest fleet's makespan, and the minimax point is its best start. */
  minimax: ["roundTrip"],
} satisfies Record<string, RuleName[]>;

export type Shortcut = keyof typeof HOLDS_UNDER;

export const holds = (shortcut: Shortcut, rules: Rules | undefined): boolean =>
  !rules || namesIn(rules).every((name) => (HOLDS_UNDER[shortcut] as RuleName[]).includes(name));
