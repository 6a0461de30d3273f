import { type Corner, third, VERTEX_NAMES } from "../../shared/geometry/triangle.ts";
import { EDGE_LETTERS, EDGE_NAMES, type FleetSize, ORDERS, type Region } from "../../shared/problem.ts";
import { type Choice, VISITS_OF } from "./choice.ts";
import { PAIRS, type Prepared, TRIPLES } from "./costs.ts";
import type { Piece } from "./pieces.ts";

// A label is a small number. One robot: a bit for each optimal order. Two or three: the visit that sets the makespan,
// or AT_VERTEX + e when both ways round the edges other than e go straight to the vertex between them.
const AT_VERTEX = 16;

/** `pieces` holds the piece that each visit is on. Two visits that head for one point make the same route. */
export function labelOf(robots: FleetSize, { critical }: Choice, pieces: readonly Piece[]): number {
  const point = pieces[critical]!.normal ? null : pieces[critical];
  if (robots === 1) {
    let bits = 0;
    for (const visit of VISITS_OF[1]) if (visit === critical || pieces[visit] === point) bits |= 1 << (visit - TRIPLES);
    return bits;
  }
  const way = critical - PAIRS;
  return way >= 0 && pieces[PAIRS + (way ^ 1)] === point ? AT_VERTEX + (way >> 1) : critical;
}

const names = (edges: readonly Corner[]): Region["critical"] => edges.map((edge) => EDGE_NAMES[edge]);
const letters = (edges: readonly Corner[]): string => edges.map((edge) => EDGE_LETTERS[edge]).join("");

function describeOrders({ visits }: Prepared, bits: number): Omit<Region, "outlines"> {
  const orders = ORDERS.filter((_, i) => bits & (1 << i));
  const { edges } = visits[TRIPLES + ORDERS.indexOf(orders[0]!)]!;
  const critical = names(edges);
  const description =
    orders.length === 1
      ? critical.join(", then ")
      : orders[0]![0] === orders[1]![0]
        ? `${critical[0]}, then vertex ${VERTEX_NAMES[edges[0]!]}`
        : `vertex ${VERTEX_NAMES[edges[2]!]}, then ${critical[2]}`;
  return { label: orders.join(" = "), description, orders, critical };
}

export function describeLabel(prepared: Prepared, robots: FleetSize, label: number): Omit<Region, "outlines"> {
  if (robots === 1) return describeOrders(prepared, label);
  const { edges } = prepared.visits[label >= AT_VERTEX ? PAIRS + 2 * (label - AT_VERTEX) : label]!;
  const lone = edges.length === 1 ? edges[0]! : third(edges[0]!, edges[1]!);
  const [edge, letter, vertex] = [EDGE_NAMES[lone], EDGE_LETTERS[lone], VERTEX_NAMES[lone]];
  const common = { orders: [], edge, critical: names(edges) };
  if (robots === 3) return { ...common, label: edge, description: `${edge} is farthest` };
  // The route that sets the cost is written first.
  if (edges.length === 1) {
    const others = letters(prepared.visits[PAIRS + 2 * lone]!.edges);
    return { ...common, label: `${letter} | ${others}`, description: `the robot alone on ${edge} is last` };
  }
  if (label >= AT_VERTEX) {
    return { ...common, label: `${vertex} | ${letter}`, description: `the robot to vertex ${vertex} is last` };
  }
  return {
    ...common,
    label: `${letters(edges)} | ${letter}`,
    description: `the robot to ${names(edges).join(", then ")} is last`,
  };
}
