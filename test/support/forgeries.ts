// A small certificate written by hand, with no slack to spare, and every way to break one rule of it by the least amount.

const TINY = `0.${"0".repeat(60)}1`;
const OVER_ONE = `1${TINY.slice(1)}`;
/** √5 to 40 places, rounded down and up. */
const ROOT_5 = ["2.2360679774997896964091736687312762354406", "2.2360679774997896964091736687312762354407"];

/**
 * In a square of side 2, R3/R4 is at least 1 from the centre and at most √5. In each half of the square one robot of the three
 * goes to a vertex, and the far side is too slow.
 */
export const square = () => ({
  format: "trivisit-certificate",
  version: 1,
  shape: [
    ["0", "0"],
    ["2", "0"],
    ["2", "2"],
    ["0", "2"],
  ],
  ratio: "R3/R4",
  start: ["1", "1"],
  lower: "1",
  upper: ROOT_5[1],
  atStart: {
    orders: [[0], [1], [2], [3]],
    stops: [[["0.5"], ["0.5"], ["0.5"], ["0.5"]]],
    slow: [{ order: [0], directions: [["0", "-1"]] }],
  },
  everywhere: {
    cut: { from: [0, "0.5"], to: [2, "0.5"] },
    parts: [
      {
        orders: [[0, 1], [2], [3]],
        stops: Array.from({ length: 4 }, (_, c) => [["1", "0"], [c % 3 ? "0" : "0.5"], [c < 2 ? "1" : "0"]]),
        slow: [{ order: [3], directions: [["-1", "0"]] }],
      },
      {
        orders: [[3, 0], [2], [1]],
        stops: Array.from({ length: 4 }, (_, c) => [["1", "0"], [c % 3 ? "1" : "0.5"], [c < 2 ? "1" : "0"]]),
        slow: [{ order: [1], directions: [["1", "0"]] }],
      },
    ],
  },
});

/** Sets the value at a path such as "atStart.slow.0", or removes it if the value is undefined. */
export function withValue(certificate, path, value) {
  const keys = path.split(".");
  const holder = keys.slice(0, -1).reduce((part, key) => part[key], certificate);
  if (value !== undefined) holder[keys.at(-1)] = value;
  else if (Array.isArray(holder)) holder.splice(Number(keys.at(-1)), 1);
  else delete holder[keys.at(-1)];
  return certificate;
}

/** The first part is cut again and again, and the other is the same node if `both` is set. */
function chain(depth, share = "0.5", both = false) {
  let node = {};
  for (let i = 0; i < depth; i++) node = { cut: { from: [0, share], to: [1, "0"] }, parts: [node, both ? node : {}] };
  return node;
}

const vertices = (text) => text.split(" ").map((vertex) => vertex.split(","));
const OUTWARD = vertices("0,-1 1,0 0,1 -1,0");
export const PAIRS = OUTWARD.flatMap((direction, first) =>
  [1, 2, 3].map((turn) => ({ order: [first, (first + turn) % 4], directions: [direction, ["0", "0"]] })),
);
const PART = "everywhere.parts.0";

/** The path, its new value, and the reason for the refusal. These cannot be read as certificates. */
export const MALFORMED = [
  ["format", "trivisit", /^format/],
  ["version", 2, /^version/],
  ["version", "1", /^version/],
  ...["R3/R4 ", "R3/R4\n", "R03/R4", "R3", "r3/r4", "R0/R4", "R3/R40", ["R3/R4"]].map((ratio) => [
    "ratio",
    ratio,
    /^ratio/,
  ]),
  ["lower", 1, /in a string/],
  ...["1.", ".5", "+1", "1e0", " 1", "1\n", "0x1", "1_0", "١", "", "NaN"].map((text) => [
    "lower",
    text,
    /plain decimal/,
  ]),
  ["lower", `0.${"1".repeat(399)}`, /limit of 400 characters/],
  ["atStart", undefined, /^atStart: an object/],
  ["atStart", [], /^atStart: an object/],
  ["upper", undefined, /^upper/],
  ["upper", null, /^upper/],
  ["everywhere", undefined, /^everywhere: an object/],
  ["shape", "0,0 2,0 2,2", /^shape: a list/],
  ["start", ["1", "1", "1"], /list of two/],
  ["atStart.orders.0.0", 0.5, /an integer/],
  ["atStart.orders.0.0", "0", /an integer/],
  ...["orders", "stops", "slow"].map((key) => [`atStart.${key}`, undefined, new RegExp(`${key}: a list`)]),
  ["everywhere.cut", undefined, /cut: an object/],
  ["everywhere.parts", undefined, /parts: a list/],
  ["everywhere.parts.1", undefined, /list of two/],
  ["everywhere.parts.2", {}, /list of two/],
  ["everywhere", chain(501), /500 deep/],
  ["everywhere", chain(26, `0.${"3".repeat(390)}`), /10000 digits/],
  ["everywhere", chain(17, "0.5", true), /200000 nodes/],
  ["atStart.orders", new Array(20_000_001), /20000000 items/],
];

/** These have the form, and do not prove their claim. */
export const UNPROVED = [
  ["ratio", "R4/R4", /not the smaller/],
  ["ratio", "R3/R5", /more robots than the shape/],
  ["ratio", "R2/R4", /more robots than 2/],
  ["lower", "0", /^lower: it is not positive/],
  ["upper", "-0.0", /^upper: it is not positive/],
  ["lower", OVER_ONE, /atStart, order \[0\]: it is not slow/],
  ["upper", ROOT_5[0], /not slow at corner 3/],
  ["shape", vertices("0,0 2,0"), /fewer than 3/],
  ["shape", Array.from({ length: 9 }, (_, x) => [`${x}`, `${x * x}`]), /more than 8/],
  ["shape", vertices("0,0 1,0 2,0 2,2 0,2"), /not strictly convex/],
  ["shape", vertices("0,0 2,0 2,2 0,2 0,2"), /not strictly convex/],
  ["shape", vertices("0,0 2,0 0,2 2,2"), /not strictly convex/],
  ["shape", vertices("0,10 6,-8 -10,3 10,3 -6,-8"), /not strictly convex/],
  ["start.0", `-${TINY}`, /outside edge 3/],
  ["atStart.orders.0.0", 4, /no edge 4/],
  ["atStart.orders.0.0", -1, /no edge -1/],
  ["atStart.slow.0.order.0", 4, /no edge 4/],
  ["atStart.orders.4", [], /more robots than 4/],
  ["atStart.orders.3.0", 2, /does not touch edge 3/],
  [`${PART}.stops.3`, undefined, /stops for each corner/],
  ["atStart.stops.1", [], /stops for each corner/],
  ["atStart.stops.0.4", [], /one list of stops for each robot/],
  [`${PART}.stops.0.0.1`, undefined, /one stop for each/],
  [`${PART}.stops.0.0.1`, `-${TINY}`, /below 0/],
  [`${PART}.stops.0.0.0`, OVER_ONE, /above 1/],
  ["atStart.slow.0.directions.1", ["0", "0"], /one direction for each/],
  ["atStart.slow.0.directions.0.0", TINY, /longer than 1/],
  ["atStart.slow.0.directions.0.1", `-0.${"9".repeat(60)}`, /not slow/],
  ["atStart.slow.0", { order: [], directions: [] }, /not slow/],
  ["everywhere.cut.from.0", -1, /before the first side/],
  ["everywhere.cut.from.0", 2, /rising order/],
  ["everywhere.cut.to.0", 4, /after the last side/],
  ["everywhere.cut.to.1", OVER_ONE, /above 1/],
  ["everywhere.cut.from.1", `-${TINY}`, /below 0/],
  ["atStart", chain(1), /after the last side/],
  ["atStart.slow", [], /atStart: it is not closed/],
  // A slow order passes neither to a sibling nor to the other half.
  ["everywhere.parts.1", {}, /everywhere.1: it is not closed/],
  ["everywhere.parts.0", {}, /everywhere.0: it is not closed/],
  ["everywhere", {}, /everywhere: it is not closed/],
  // Every pair of edges is slow but 0 then 1, which is just enough for three robots.
  ["atStart.slow", PAIRS.filter(({ order }) => order.join() !== "0,1"), /not closed/],
];
