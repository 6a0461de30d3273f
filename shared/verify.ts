// Checks a Trivisit certificate: a proof about the worst start in a convex polygon. It imports nothing, solves nothing, and
// computes with integers alone.
//
// R(n) is the least time in which n unit-speed robots, starting together at a point P, can touch every edge between them.
// Each half of a certificate claims that  a·R(fleet) ≤ b·R(rival)  at every P of a convex cell, for these reasons:
//
// 1. The fleet, from above. A plan gives each robot an order of edges. For each corner c of the cell it gives the stops on
//    those edges, and T(c) is the longest of the routes through them. If P is a mixture of the corners, the same mixture of the
//    stops gives routes from P. Length is convex, so R(fleet) is at most that mixture of the T(c).
// 2. One order, from below. Take vectors u(1)…u(j) no longer than 1, and u(j+1) = 0. A route from P through stops q(1)…q(j) is at
//    least  Σ u(i)·(q(i) − q(i−1))  =  −u(1)·P + Σ (u(i) − u(i+1))·q(i)  long. Each term of the last sum is least at an end of
//    its edge, which gives a bound L(P) that is affine in P.
// 3. An order is slow if  a·T(c) ≤ b·L(c)  at every corner. Then all over the cell the claim holds against any robot that touches
//    those edges in that order, whatever else it touches between them.
// 4. A cell is closed if `rival` robots cannot touch every edge without a slow order. Otherwise a chord cuts it in two, and each
//    part, which inherits the slow orders, is checked in the same way.

/** Numbers are decimal strings, and mean exactly what they say. Edge i runs from vertex i to the next. */
export interface Certificate {
  format: "trivisit-certificate";
  version: 1;
  shape: [string, string][];
  ratio: string;
  start: [string, string];
  lower: string;
  upper?: string;
  atStart: CertificateNode;
  everywhere?: CertificateNode;
}

export interface CertificateNode {
  orders?: number[][];
  /** By corner, robot and edge of its order: how far along that edge the robot stops. */
  stops?: string[][][];
  slow?: { order: number[]; directions: [string, string][] }[];
  cut?: { from: [number, string]; to: [number, string] };
  parts?: [CertificateNode, CertificateNode];
}

/** `malformed` marks what cannot be read as a certificate at all, as opposed to a proof that fails. */
export type Verdict = { valid: true; claim: string } | { valid: false; reason: string; malformed?: true };

/** All but `steps`, which bounds the running time, are checked before any arithmetic is done. */
export const LIMITS = {
  nodes: 200_000,
  /** In all the lists together. */
  items: 20_000_000,
  depth: 500,
  /** In one number, and in all the cuts that lead to one cell. */
  digits: 400,
  cutDigits: 10_000,
  steps: 300_000_000,
};

// ---- Refusing

class Malformed extends Error {}
class Unproved extends Error {}

function expect(isSo: boolean, where: string, otherwise: string): asserts isSo {
  if (!isSo) throw new Malformed(`${where}: ${otherwise}.`);
}

function need(isSo: boolean, where: string, otherwise: string): asserts isSo {
  if (!isSo) throw new Unproved(`${where}: ${otherwise}.`);
}

/** What the certificate in hand has used so far. */
const used = { nodes: 0, items: 0, steps: 0 };

function use(what: keyof typeof used, count: number, where: string): void {
  used[what] += count;
  expect(used[what] <= LIMITS[what], where, `the certificate is over the limit of ${LIMITS[what]} ${what}`);
}

// ---- Exact arithmetic

/** The number digits / 10^places. */
type Decimal = { digits: bigint; places: number };
type Vector = [Decimal, Decimal];

const ZERO: Decimal = { digits: 0n, places: 0 };
const ONE: Decimal = { digits: 1n, places: 0 };

const powers: bigint[] = [];

function tenTo(exponent: number): bigint {
  powers[exponent] ??= 10n ** BigInt(exponent);
  return powers[exponent];
}

function plus(x: Decimal, y: Decimal): Decimal {
  if (x.places < y.places) return plus(y, x);
  return { digits: x.digits + y.digits * tenTo(x.places - y.places), places: x.places };
}

const minus = (x: Decimal, y: Decimal): Decimal => plus(x, { digits: -y.digits, places: y.places });
const times = (x: Decimal, y: Decimal): Decimal => ({ digits: x.digits * y.digits, places: x.places + y.places });
const atMost = (x: Decimal, y: Decimal): boolean => minus(x, y).digits <= 0n;

const difference = (p: Vector, q: Vector): Vector => [minus(p[0], q[0]), minus(p[1], q[1])];
const dot = (p: Vector, q: Vector): Decimal => plus(times(p[0], q[0]), times(p[1], q[1]));
const cross = (p: Vector, q: Vector): Decimal => minus(times(p[0], q[1]), times(p[1], q[0]));

/** Side i of a polygon, by its two ends. */
const side = (ring: Vector[], i: number): [Vector, Vector] => [ring[i]!, ring[(i + 1) % ring.length]!];

function along([from, to]: [Vector, Vector], share: Decimal): Vector {
  const [x, y] = difference(to, from);
  return [plus(from[0], times(share, x)), plus(from[1], times(share, y))];
}

/** The length of a vector, rounded up to so many places. This is the only rounding, and it makes the fleet slower. */
function lengthAbove(vector: Vector, places: number): Decimal {
  const square = dot(vector, vector);
  const divisor = tenTo(square.places);
  const target = (square.digits * tenTo(2 * places) + divisor - 1n) / divisor;
  // Newton's method comes down on the integer square root from above. The last loop alone makes the result safe.
  let root = 1n << BigInt(2 * target.toString(16).length);
  while (root * root > target) root = (root + target / root) / 2n;
  while (root * root < target) root++;
  return { digits: root, places };
}

// ---- Reading: the form of the certificate, and its limits

interface Node {
  where: string;
  plan?: { orders: number[][]; stops: Decimal[][][]; slow: { order: number[]; directions: Vector[] }[] };
  cut?: { i: number; s: Decimal; j: number; t: Decimal; parts: [Node, Node] };
}

function readObject(value: unknown, where: string): Record<string, unknown> {
  expect(typeof value === "object" && value !== null && !Array.isArray(value), where, "an object is expected");
  return value as Record<string, unknown>;
}

function readList<T>(value: unknown, where: string, readItem: (item: unknown, where: string) => T): T[] {
  expect(Array.isArray(value), where, "a list is expected");
  use("items", value.length, where);
  return Array.from(value, (item) => readItem(item, where));
}

function readPair(value: unknown, where: string): [unknown, unknown] {
  const pair = readList(value, where, (item) => item);
  expect(pair.length === 2, where, "a list of two is expected");
  return [pair[0], pair[1]];
}

function readIndex(value: unknown, where: string): number {
  expect(Number.isInteger(value), where, "an integer is expected");
  return value as number;
}

function readDecimal(value: unknown, where: string): Decimal {
  expect(typeof value === "string", where, "a number in a string is expected");
  expect(value.length <= LIMITS.digits, where, `a number is over the limit of ${LIMITS.digits} characters`);
  expect(/^-?[0-9]+(\.[0-9]+)?$/.test(value), where, "a plain decimal is expected, such as -0.25");
  const [whole, fraction = ""] = value.split(".");
  return { digits: BigInt(whole + fraction), places: fraction.length };
}

function readVector(value: unknown, where: string): Vector {
  const [x, y] = readPair(value, where);
  return [readDecimal(x, where), readDecimal(y, where)];
}

const readOrder = (value: unknown, where: string): number[] => readList(value, where, readIndex);
const readShares = (value: unknown, where: string): Decimal[] => readList(value, where, readDecimal);

function readSlow(value: unknown, where: string): { order: number[]; directions: Vector[] } {
  const { order, directions } = readObject(value, where);
  return { order: readOrder(order, where), directions: readList(directions, where, readVector) };
}

/** A node is named by its half, and by the part that leads to it at each cut, as in "everywhere.0.1". */
function readNode(value: unknown, where: string, depth = 0, cutDigits = 0): Node {
  use("nodes", 1, where);
  expect(depth <= LIMITS.depth, where, `the cuts are over the limit of ${LIMITS.depth} deep`);
  expect(cutDigits <= LIMITS.cutDigits, where, `the cuts are over the limit of ${LIMITS.cutDigits} digits`);
  const { orders, stops, slow, cut, parts } = readObject(value, where);
  const node: Node = { where: `Cell ${where}` };
  if (orders !== undefined || stops !== undefined || slow !== undefined)
    node.plan = {
      orders: readList(orders, `${where}, orders`, readOrder),
      stops: readList(stops, `${where}, stops`, (corner, at) => readList(corner, at, readShares)),
      slow: readList(slow, `${where}, slow`, readSlow),
    };
  if (cut !== undefined || parts !== undefined) {
    const at = `${where}, cut`;
    const { from, to } = readObject(cut, at);
    const [[i, first], [j, second]] = [readPair(from, at), readPair(to, at)];
    const [s, t] = [readDecimal(first, at), readDecimal(second, at)];
    const [one, other] = readPair(parts, `${where}, parts`).map((part, k) =>
      readNode(part, `${where}.${k}`, depth + 1, cutDigits + s.places + t.places),
    );
    node.cut = { i: readIndex(i, at), s, j: readIndex(j, at), t, parts: [one!, other!] };
  }
  return node;
}

// ---- Checking: the argument

/** a·R(fleet) ≤ b·R(rival), in `shape`. Lengths are rounded up to `places`. */
type Claim = { shape: Vector[]; fleet: number; rival: number; a: Decimal; b: Decimal; places: number };

function checkShape(shape: Vector[], start: Vector): void {
  need(shape.length >= 3, "The shape", "it has fewer than 3 vertices");
  need(shape.length <= 8, "The shape", "it has more than 8 vertices");
  const offset = (edge: number, p: Vector): Decimal => {
    const [from, to] = side(shape, edge);
    return cross(difference(to, from), difference(p, from));
  };
  // A point is inside an edge if it lies on the side of it on which the third vertex lies of the first edge.
  const inside = (edge: number, p: Vector): bigint => offset(edge, p).digits * offset(0, shape[2]!).digits;
  for (const edge of shape.keys()) {
    const others = shape.filter((vertex) => !side(shape, edge).includes(vertex));
    const isConvex = others.every((vertex) => inside(edge, vertex) > 0n);
    need(isConvex, "The shape", `it is not strictly convex at edge ${edge}`);
  }
  for (const edge of shape.keys()) need(inside(edge, start) >= 0n, "The start", `it lies outside edge ${edge}`);
}

function checkEdges({ shape }: Claim, order: number[], where: string): void {
  for (const edge of order) need(shape[edge] !== undefined, where, `there is no edge ${edge}`);
}

function checkShare(share: Decimal, where: string): void {
  need(atMost(ZERO, share), where, "a share is below 0");
  need(atMost(share, ONE), where, "a share is above 1");
}

/** Step 1: T(c), the longest of the plan's routes from a corner. */
function timeFrom(claim: Claim, corner: Vector, orders: number[][], stops: Decimal[][], where: string): Decimal {
  need(stops.length === orders.length, where, "a corner does not have one list of stops for each robot");
  let longest = ZERO;
  for (const [robot, order] of orders.entries()) {
    need(stops[robot]!.length === order.length, where, "a robot does not have one stop for each of its edges");
    let [at, length] = [corner, ZERO];
    for (const [i, share] of stops[robot]!.entries()) {
      checkShare(share, where);
      const next = along(side(claim.shape, order[i]!), share);
      length = plus(length, lengthAbove(difference(next, at), claim.places));
      at = next;
    }
    if (atMost(longest, length)) longest = length;
  }
  return longest;
}

/** Step 2: L, the affine function that no route through these edges in this order can beat. */
function lowerBound(claim: Claim, order: number[], directions: Vector[], where: string): (p: Vector) => Decimal {
  checkEdges(claim, order, where);
  need(directions.length === order.length, where, "it does not have one direction for each edge");
  const u = (i: number): Vector => directions[i] ?? [ZERO, ZERO];
  let sum = ZERO;
  for (const [i, edge] of order.entries()) {
    need(atMost(dot(u(i), u(i)), ONE), where, "a direction is longer than 1");
    const [first, second] = side(claim.shape, edge).map((end) => dot(difference(u(i), u(i + 1)), end));
    sum = plus(sum, atMost(first!, second!) ? first! : second!);
  }
  return (p) => minus(sum, dot(u(0), p));
}

/** Step 3: the plan's slow orders, once they have been shown to be slow. An order is written as its digits, such as "203". */
function slowOrders(claim: Claim, cell: Vector[], { plan, where }: Node): string[] {
  if (!plan) return [];
  const { orders, stops, slow } = plan;
  const touched = orders.flat();
  checkEdges(claim, touched, where);
  need(orders.length <= claim.fleet, where, `the plan has more robots than ${claim.fleet}`);
  for (const edge of claim.shape.keys()) need(touched.includes(edge), where, `the plan does not touch edge ${edge}`);
  need(stops.length === cell.length, where, "the plan does not have stops for each corner");
  const digits = cell.reduce((sum, [x, y]) => sum + x.places + y.places + claim.places, 0);
  use("steps", (touched.length + slow.length) * (1 + (digits >> 5)), where);
  const limits = cell.map((corner, c) => times(claim.a, timeFrom(claim, corner, orders, stops[c]!, where)));
  return slow.map(({ order, directions }) => {
    const at = `${where}, order [${order}]`;
    const bound = lowerBound(claim, order, directions, at);
    for (const [c, corner] of cell.entries())
      need(atMost(limits[c]!, times(claim.b, bound(corner))), at, `it is not slow at corner ${c}`);
    return order.join("");
  });
}

/** Step 4: whether the rival's robots cannot share out the edges without a slow order. */
function isClosed({ shape, rival }: Claim, slow: Set<string>, where: string): boolean {
  // An order is fast if no subsequence of it is slow: if it is not slow itself, and is fast with any one edge left out.
  // Orders join the end of the map while it is being read, so all the shorter ones come first. Each is kept with its set of
  // edges, as bits.
  const fast = new Map([["", 0]]);
  for (const [order, set] of fast) {
    use("steps", shape.length, where);
    for (const edge of shape.keys()) {
      const longer = order + edge;
      if (set & (1 << edge) || slow.has(longer)) continue;
      const isFastWithout = (_: string, i: number): boolean => fast.has(longer.slice(0, i) + longer.slice(i + 1));
      if ([...order].every(isFastWithout)) fast.set(longer, set | (1 << edge));
    }
  }
  // The sets of edges that one robot can touch by a fast order, then those that two can between them, and so on.
  const byOne = [...new Set(fast.values())];
  let byAll = new Set([0]);
  for (let robot = 0; robot < rival; robot++) {
    const byFewer = byAll;
    byAll = new Set();
    for (const set of byFewer) for (const own of byOne) byAll.add(set | own);
  }
  return !byAll.has((1 << shape.length) - 1);
}

/** `slow` holds the orders of the node's ancestors, and holds just those again afterwards. */
function checkNode(claim: Claim, cell: Vector[], node: Node, slow: Set<string>): void {
  const { where, cut } = node;
  const added = slowOrders(claim, cell, node).filter((order) => !slow.has(order));
  for (const order of added) slow.add(order);
  if (cut) {
    const { i, s, j, t, parts } = cut;
    need(0 <= i, where, "the cut begins before the first side");
    need(i < j, where, "the cut's sides are not in rising order");
    need(j < cell.length, where, "the cut ends after the last side");
    for (const share of [s, t]) checkShare(share, where);
    const [p, q] = [along(side(cell, i), s), along(side(cell, j), t)];
    checkNode(claim, [p, ...cell.slice(i + 1, j + 1), q], parts[0], slow);
    checkNode(claim, [q, ...cell.slice(j + 1), ...cell.slice(0, i + 1), p], parts[1], slow);
  } else {
    need(isClosed(claim, slow, where), where, "it is not closed, since the rival can avoid every slow order");
  }
  for (const order of added) slow.delete(order);
}

function check(certificate: unknown): string {
  const { format, version, ratio, ...given } = readObject(certificate, "The certificate");
  expect(format === "trivisit-certificate", "format", '"trivisit-certificate" is expected');
  expect(version === 1, "version", "this checker reads version 1 alone");
  expect(typeof ratio === "string" && /^R[1-9]\/R[1-9]$/.test(ratio), "ratio", "a ratio such as R2/R3 is expected");
  const [n, m] = [Number(ratio[1]), Number(ratio[4])];
  const [shape, start] = [readList(given.shape, "shape", readVector), readVector(given.start, "start")];
  const [lower, atStart] = [readDecimal(given.lower, "lower"), readNode(given.atStart, "atStart")];
  const hasUpper = given.upper !== undefined || given.everywhere !== undefined;
  const upper = hasUpper && readDecimal(given.upper, "upper");
  const everywhere = hasUpper && readNode(given.everywhere, "everywhere");

  checkShape(shape, start);
  need(n < m, "The ratio", "its first fleet is not the smaller");
  need(m <= shape.length, "The ratio", "it has more robots than the shape has edges");
  // Forty places beyond the shape's own, so that a small shape loses nothing.
  const places = shape.flat().reduce(plus).places + 40;
  need(lower.digits > 0n, "lower", "it is not positive");
  checkNode({ shape, fleet: m, rival: n, a: lower, b: ONE, places }, [start], atStart, new Set());
  if (upper && everywhere) {
    need(upper.digits > 0n, "upper", "it is not positive");
    checkNode({ shape, fleet: n, rival: m, a: ONE, b: upper, places }, shape, everywhere, new Set());
  }

  const spell = (point: unknown): string => `(${(point as string[]).join(", ")})`;
  const polygon = `In the polygon with vertices ${(given.shape as unknown[]).map(spell).join(", ")}`;
  const atLeast = `${ratio} is at least ${given.lower} from the start ${spell(given.start)}`;
  return `${polygon}, ${atLeast}${upper ? `, and at most ${given.upper} from every start` : ""}.`;
}

/**
 * Checks a certificate, as `JSON.parse` gives it. It never throws.
 *
 * @example
 * verify(certify(regularPolygon(4), "R1/R4")).valid; // → true
 */
export function verify(certificate: unknown): Verdict {
  Object.assign(used, { nodes: 0, items: 0, steps: 0 });
  try {
    return { valid: true, claim: check(certificate) };
  } catch (error) {
    if (error instanceof Unproved) return { valid: false, reason: error.message };
    return { valid: false, reason: error instanceof Error ? error.message : "It cannot be read.", malformed: true };
  }
}
