// A header's cell as a key and a unit, however it is spelt.
import { ANGLE_NAMES, SIDE_NAMES } from "../../../shared/notation/triangles.ts";

export interface Heading {
  cell: string;
  index: number;
  key: string;
  unit: string | undefined;
}

const scheme = (names: string): string[][] => names.split(" ").map((spellings) => spellings.split("|"));

/** For each role, the ways of naming its columns. The first that is complete is read, so our own names come first. */
export const SCHEMES = {
  sides: [scheme("sidea sideb sidec"), SIDE_NAMES.map(([, ...ends]) => ends.flatMap((name) => [name, `side${name}`]))],
  angles: [
    scheme("anglea angleb anglec"),
    ANGLE_NAMES.map(([, ...greek]) => greek.flatMap((name) => [name, `angle${name}`])),
  ],
  start: ["px|startx py|starty", "sx|xs|xp|xstart sy|ys|yp|ystart", "x y", "x0 y0"].map(scheme),
};
export const LETTERS = ["a", "b", "c"];

/** Other names for `vertices`. Such a column may hold mere names, so its cells decide. */
export const LIST_NAMES =
  /^(?:wkt|(?:the)?geom(?:etry)?(?:wkt)?|geojson|polygon|shape|coord(?:inate)?s|points|corners|outline|ring)$/;

/** A side or an angle that only a polygon has. */
export const FOURTH_PART = /^(?:(?:side|edge|angle|length)(?:[d-h]|[4-8]|delta|δ)|delta|δ|(?:side)?(?:cd|dc|da|ad))$/;

export interface Coordinate {
  /** How it is spelt, with # for the vertex and @ for the axis: ax, bx and by are all "#@". */
  spelling: string;
  /** The letter's place from 1, or the number. */
  vertex: number;
  isLetter: boolean;
  axis: "x" | "y" | "z";
}

const WORD = "(v|p|pt|point|vert|vertex|corner)?";
const VERTEX_FIRST = new RegExp(`^${WORD}(?<vertex>[a-o]|\\d{1,3})(?<axis>[xyz])$`);
const AXIS_FIRST = new RegExp(`^${WORD}(?<axis>[xyz])(?<vertex>[a-o]|\\d{1,3})$`);

/** What a key such as ax, xa, x1 or p1x names, if it is a vertex's coordinate. */
export function coordinateOf(key: string): Coordinate | null {
  const vertexFirst = VERTEX_FIRST.exec(key);
  const found = vertexFirst ?? AXIS_FIRST.exec(key);
  const { vertex = "", axis } = found?.groups ?? {};
  const isLetter = /\D/.test(vertex);
  // "pay" and "vax" are words.
  if (!found || (isLetter && found[1]?.length === 1)) return null;
  return {
    spelling: (found[1] ?? "") + (vertexFirst ? "#@" : "@#"),
    vertex: isLetter ? Number.parseInt(vertex, 36) - 9 : Number(vertex),
    isLetter,
    axis: axis as Coordinate["axis"],
  };
}

const NUMBER_KEYS = new Set([...Object.values(SCHEMES).flat(3), ...LETTERS]);
const namesNumber = (key: string): boolean =>
  NUMBER_KEYS.has(key) || FOURTH_PART.test(key) || coordinateOf(key) !== null;

/** How many of the cells name numbers. A column of whole vertex lists counts for two. */
export const namesIn = (cells: readonly string[]): number =>
  cells
    .map(keyOf)
    .reduce((count, key) => count + (namesNumber(key) ? 1 : key === "vertices" || LIST_NAMES.test(key) ? 2 : 0), 0);

const UNITS: [string, RegExp][] = [
  ["rad", /^(?:in)?rad(?:s|ians?|ianes|ianti?|ianos)?$/],
  ["deg", /^(?:in)?(?:°|º|deg(?:rees?|s)?|degrés?|grad(?:e|i|os)?|graus)$/],
  ["gon", /^(?:gon|gradians?)$/],
  ["mm", /^(?:mm|millimet(?:er|re)s?)$/],
  ["cm", /^(?:cm|centimet(?:er|re)s?)$/],
  ["m", /^(?:m|met(?:er|re)s?)$/],
  ["in", /^(?:in|inch(?:es)?)$/],
  ["ft", /^(?:ft|feet)$/],
  ...["km", "dm", "μm", "nm", "yd", "mi", "px", "pt"].map((unit): [string, RegExp] => [unit, new RegExp(`^${unit}$`)]),
];
export const ANGLE_UNITS = ["rad", "deg", "gon"];
const unitNamed = (text = ""): string | undefined =>
  UNITS.find(([, name]) => name.test(text.replace(/[\s.]/g, "")))?.[0];

/** "Angle B (°)", "∠B" and "angle_b_deg" all have the key "angleb". */
export function headingOf(cell: string, index: number): Heading {
  const text = cell.slice(0, 100).replace(/º/g, "°").normalize("NFKC").toLowerCase().replace("∠", "angle").trim();
  const bracket = /[([]([^)\]]{0,20})[)\]]/g;
  const bare = text.replace(bracket, "").trim();
  const keyOf = (name: string): string => name.replace(/[^\p{L}\d]/gu, "");
  const [, stem = "", suffix] = /^(.+?)(?:[\s_./-]+(?:in[\s_])?|(?=°))(°|\p{L}+)\.*$/u.exec(bare) ?? [];
  const suffixed = unitNamed(suffix) !== undefined && namesNumber(keyOf(stem));
  const unit = suffixed
    ? unitNamed(suffix)
    : [...text.matchAll(bracket)].map(([, name]) => unitNamed(name)).find(Boolean);
  return { cell: cell.trim(), index, key: keyOf(suffixed ? stem : bare).replace(/^note$/, "notes"), unit };
}

export const keyOf = (cell: string): string => headingOf(cell, 0).key;
