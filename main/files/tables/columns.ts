// Which of a header's cells is which column, under the names that people give them.

import { RULE_COLUMNS } from "../../../shared/documents/rules-text.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import { plainSigns } from "../../../shared/notation/tokens.ts";
import { vertexColumnsIn } from "./coordinates.ts";
import { isOwnHeader } from "./csv.ts";
import {
  ANGLE_UNITS,
  coordinateOf,
  FOURTH_PART,
  type Heading,
  headingOf,
  keyOf,
  LETTERS,
  LIST_NAMES,
  SCHEMES,
} from "./headings.ts";

export const COLUMN_SETS = {
  sides: ["side_a", "side_b", "side_c"],
  angles: ["angle_a", "angle_b", "angle_c"],
  start: ["px", "py"],
} as const;

const OWN_COORDINATES = ["ax", "ay", "bx", "by", "cx", "cy"];
const TEXT_COLUMNS = ["start", "name", "notes", "tags", "ask", ...RULE_COLUMNS];
/** One of COLUMN_SETS or TEXT_COLUMNS, "vertices", or a vertex's coordinate such as x4. */
export type Column = string;
type Role = keyof typeof COLUMN_SETS;

export const holdsNumbers = (column: Column): boolean => column !== "vertices" && !TEXT_COLUMNS.includes(column);

export interface Columns {
  /** The index of each column among a row's cells. */
  places: Map<Column, number>;
  /** The columns of each vertex's coordinates, if it has such columns. */
  vertices: { x: Column; y: Column; z?: Column }[];
  /** Whether the first of those may be the start instead: see `VertexColumns`. */
  firstMayBeStart: boolean;
  /** The places of the coordinates, if each row is one vertex. */
  vertexRows: { x: number; y: number; z?: number } | null;
  radians: Set<Column>;
  /** Some angle's heading has degrees as its unit. */
  saysDegrees: boolean;
  /** Columns a, b, c that only their numbers can show to be sides or angles. */
  undecided: number[] | null;
  /** Beside our own names, `vertices` is read only in rows that leave those empty. */
  listIsSpare: boolean;
  ignored: string[];
}

/** A line has names of columns, but none that gives a shape. */
export class NoShapeColumns extends InputError {}

export const WANTED = "ax,ay,bx,by,cx,cy, or side_a,side_b,side_c, or angle_b,angle_c";

/** What Trivisit itself writes after the case, and so need not mention. */
const RESULTS = /^(max)?(r\d){1,2}$|^(order|answer|loss|altered|(larg|small)estangle)$|^[lrd]{3}$/;

function only(headings: Heading[], column: Column): Heading | undefined {
  if (headings.length > 1) throw new InputError(`the column ${column} is there twice, so it is unclear which to read.`);
  return headings[0];
}

function requireOneUnit(lengths: Heading[]): void {
  const [first, ...others] = lengths.filter(({ unit }) => unit);
  const other = others.find(({ unit }) => unit !== first?.unit);
  if (first && other)
    throw new InputError(
      `the units differ: ${quote(first.cell)} and ${quote(other.cell)}. Give every length in one unit.`,
    );
}

/** Whether a cell is likelier a list of points than a name. */
function looksLikeList(cell = ""): boolean {
  const text = plainSigns(cell);
  return (text.match(/\d+/g)?.length ?? 0) >= 4 && /\d[\s,;)]+[\s([-]*[\d.]/.test(text);
}

/** A header's headings, as they are given to columns. */
class Assignment {
  readonly free: Set<Heading>;
  readonly found = new Map<Column, Heading>();

  constructor(cells: readonly string[]) {
    this.free = new Set(cells.map(headingOf));
  }

  withKey = (keys: readonly string[]): Heading[] => [...this.free].filter(({ key }) => keys.includes(key));

  has = (role: Role): boolean => COLUMN_SETS[role].some((column) => this.found.has(column));

  give(column: Column, heading: Heading | undefined): void {
    if (heading && this.free.delete(heading)) this.found.set(column, heading);
  }

  /** Takes a role's columns if they are all there; of the angles, any two will do. */
  take(role: Role, candidates: Heading[][]): boolean {
    const columns = COLUMN_SETS[role];
    if (candidates.filter((some) => some.length > 0).length < (role === "angles" ? 2 : columns.length)) return false;
    for (const [i, column] of columns.entries()) this.give(column, only(candidates[i] ?? [], column));
    return true;
  }

  /** Takes a role's columns by the first of these schemes that is complete. */
  takeByName(role: Role, schemes: string[][][]): boolean {
    return schemes.some((names) => this.take(role, names.map(this.withKey)));
  }

  /** Throws if some of these columns are there, but not all that are `needed`. */
  requireWhole(columns: readonly Column[], needed = columns): void {
    const isThere = (column: Column): boolean =>
      this.withKey([keyOf(column), column.replace(/^p/, "start")]).length > 0;
    const missing = needed.filter((column) => !isThere(column));
    if (columns.some(isThere))
      throw new InputError(`the header lacks the column ${missing.join(", ")}; it needs all of ${needed.join(", ")}.`);
  }
}

/** Takes sides and angles under other names than ours. Returns the columns a, b, c if they could be either. */
function takeOtherMeasures(columns: Assignment, hasVertices: boolean): Heading[] | null {
  const { has, withKey } = columns;
  for (const role of ["sides", "angles"] as const) columns.takeByName(role, SCHEMES[role].slice(1));
  const letters = (wanted: (heading: Heading) => boolean): Heading[][] =>
    LETTERS.map((letter) => withKey([letter]).filter(wanted));
  const isAngle = ({ unit = "", cell }: Heading): boolean =>
    ANGLE_UNITS.includes(unit) || (withKey(LETTERS).length > 3 && /^\W*[A-C]/.test(cell));
  if (!has("angles")) columns.take("angles", letters(isAngle));
  const rest = letters(() => true);
  if (has("sides")) {
    if (!has("angles")) columns.take("angles", rest);
  } else if (has("angles") || rest.flat().some(({ unit }) => unit)) columns.take("sides", rest);
  else if (!hasVertices && columns.take("sides", rest)) return rest.flat();
  return null;
}

/** A column that would give the shape a fourth vertex must not pass as unused. */
function requireNoFourthPart({ free, found }: Assignment, hasVertices: boolean): void {
  const usesLetters = [...found.values()].some(({ key }) => key === "c");
  const measure = [...free].find(({ key }) => FOURTH_PART.test(key) || (key === "d" && usesLetters));
  const hasMeasures = [...found.keys()].some((column) => /^(?:side|angle)/.test(column));
  if (measure && (hasMeasures || !hasVertices))
    throw new InputError(
      `the column ${quote(measure.cell)} belongs to a polygon, and sides or angles alone fix no polygon. Give its vertices alone, as x1,y1,x2,y2,… or in a column vertices.`,
    );
  const coordinate = [...free].find(({ key }) => coordinateOf(key)?.vertex === 4);
  if (coordinate && found.size > 0 && !found.has("vertices"))
    throw new InputError(
      `the column ${quote(coordinate.cell)} looks like a fourth vertex of a shape that other columns give. Give the shape in one way.`,
    );
}

/** `sample` is the first rows below the header. */
export function columnsOf(cells: readonly string[], sample: readonly string[][]): Columns {
  const columns = new Assignment(cells);
  const { free, found, has, withKey } = columns;
  for (const column of TEXT_COLUMNS) columns.give(column, only(withKey([keyOf(column)]), column));
  for (const role of ["sides", "angles"] as const) columns.takeByName(role, SCHEMES[role].slice(0, 1));

  const [spelt] = vertexColumnsIn([...free]);
  const ownNames = has("sides") || has("angles") || !!spelt?.ownNames;
  // Beside our own names, other columns are the user's business.
  const coordinates = ownNames && !spelt?.ownNames ? undefined : spelt;
  const vertices = (coordinates?.vertices ?? []).map(({ x, y, z }) => {
    for (const heading of [x, y, z]) columns.give(heading?.key ?? "", heading);
    return { x: x.key, y: y.key, z: z?.key };
  });
  const holdsLists = ({ key, index }: Heading): boolean =>
    LIST_NAMES.test(key) && sample.some((row) => looksLikeList(row[index]));
  const list = ownNames ? withKey(["vertices"])[0] : only(withKey(["vertices"]), "vertices");
  columns.give("vertices", list ?? [...free].find(holdsLists));

  const hasVertices = vertices.length > 0 || found.has("vertices");
  const undecided = ownNames ? null : takeOtherMeasures(columns, hasVertices);
  // In Trivisit's own table, a column such as CD is a result.
  if (!isOwnHeader(cells)) requireNoFourthPart(columns, hasVertices);
  let vertexRows: Columns["vertexRows"] = null;
  if (!hasVertices && !has("sides") && !has("angles")) {
    columns.requireWhole(OWN_COORDINATES);
    columns.requireWhole(COLUMN_SETS.sides);
    columns.requireWhole(COLUMN_SETS.angles, COLUMN_SETS.angles.slice(1));
    const [x, y, z] = ["x", "y", "z"].map((axis) => only(withKey([axis]), axis));
    if (!x || !y) throw new NoShapeColumns(`the header names no triangle. It needs the columns ${WANTED}.`);
    for (const heading of [x, y]) columns.give(heading.key, heading);
    vertexRows = { x: x.index, y: y.index, z: z?.index };
  }
  if (!columns.takeByName("start", SCHEMES.start.slice(0, 1))) {
    columns.requireWhole(COLUMN_SETS.start);
    if (!found.has("start")) columns.takeByName("start", SCHEMES.start.slice(1));
  }

  const angles = COLUMN_SETS.angles.filter((column) => found.has(column));
  const odd = angles.map((column) => found.get(column)).find((heading) => heading?.unit === "gon");
  if (odd) throw new InputError(`the column ${quote(odd.cell)} must be in degrees or radians.`);
  requireOneUnit(
    [...found].flatMap(([column, heading]) => (holdsNumbers(column) && !column.startsWith("angle") ? heading : [])),
  );
  return {
    places: new Map([...found].map(([column, { index }]) => [column, index])),
    vertices,
    firstMayBeStart: coordinates?.firstMayBeStart ?? false,
    vertexRows,
    radians: new Set(angles.filter((column) => found.get(column)?.unit === "rad")),
    saysDegrees: angles.some((column) => found.get(column)?.unit === "deg"),
    listIsSpare: ownNames,
    undecided: undecided?.map(({ index }) => index) ?? null,
    ignored: [...free].filter(({ cell, key }) => cell && !RESULTS.test(key)).map(({ cell }) => cell),
  };
}
