// Points as other programs print them: Python, Mathematica, MATLAB, GeoGebra, WKT, GeoJSON, TikZ, a spreadsheet.
import { quote } from "../errors.ts";
import { cosDegrees, sinDegrees } from "../geometry/angle.ts";
import { endsWhereItBegins, isShape } from "../geometry/convex.ts";
import type { Point } from "../geometry/point.ts";
import { vertexName } from "../geometry/polygon.ts";
import { isFunction, isPi, isUnit } from "./grammar.ts";
import {
  BY,
  type Interpretation,
  type Item,
  onlyReading,
  readItems,
  readRow,
  readText,
  SEPARATORS,
  split,
  unwrapped,
  withClearMarks,
} from "./lists.ts";
import { type Measure, readNumber } from "./number.ts";
import { type Context, refuseAmbiguous } from "./numerals.ts";
import { readSvgPath } from "./svg-path.ts";
import { isFraction, isSign, plainSigns, sourceOf, type Token } from "./tokens.ts";
import { Unreadable } from "./unreadable.ts";

/** The rows of numbers in some text, and the single letters among them in the order in which they come. */
interface Rows {
  rows: Item[][];
  letters: string[];
  /** Each row has brackets of its own, and so is a point, not a row of a table that may begin with its index. */
  bracketed?: boolean;
}

const { line, tab, bar, semicolon, comma, spacedComma, blank } = BY;
const BETWEEN_POINTS = [line, blank, semicolon, tab, comma, spacedComma];
const WITHIN_A_POINT = [tab, bar, semicolon, comma, spacedComma, blank];

/** What may stand between points. */
const PUNCTUATION = `${SEPARATORS}=:.'"△▵∆→`;
/** The words of TikZ and WKT for edges that are not straight, or for points that are not vertices. */
const CURVES = /^(?:rectangle|circle|ellipse|arc|controls|parabola|grid|bend|circularstring|curvepolygon)$/;
/** TikZ's options that move the points. */
const TRANSFORMATION = /(?:^|[[,])\s*(?:[xy]?(?:scale|shift|slant)|rotate|cm|[xy])(?: around)?\s*=/;

/** Whether TikZ's options change a shape, and do not only move, turn or enlarge it. Equal units for x and y do not. */
const distorts = (options: string): boolean =>
  /(?:^|[[,])\s*(?:[xy](?:scale|slant)|cm|[xy])\s*=/.test(options.replace(/\bx\s*=([^,]+),\s*y\s*=\1(?=[,\]])/, ""));

/** What a bracket of options, or of a notebook's cell number, may follow. */
const TAKES_OPTIONS = /^(?:\\\w+|\{(?:tikzpicture|scope)\}|node|coordinate|In|Out)$/;

const isLetter = (token: Token | undefined): token is Token => token?.kind === "word" && /^[a-z]$/.test(token.text);
const hasNumber = (token: Token): boolean =>
  token.kind === "numeral" || isFraction(token) || isPi(token) || token.inner.some(hasNumber);

/** Whether a bracket holds a point or a list, and is not part of a formula. */
function isList(token: Token, before: Token | undefined): boolean {
  if (token.kind !== "group" || !hasNumber(token) || (before && !token.gap && isFunction(before))) return false;
  const { inner } = token;
  return inner.some((one, i) => isSign(one, `${SEPARATORS}:`) || blank(inner, i) || isList(one, inner[i - 1]));
}

/** Whether a bracket's contents fall into two numbers, so that (0,5; 1,5) is one point and not two. */
function isPoint(tokens: readonly Token[]): boolean {
  const isNumber = (part: Token[]): boolean =>
    part.filter((token) => isSign(token, ",")).length < 2 &&
    !part.some((token, i) => blank(part, i) || isList(token, part[i - 1]));
  return WITHIN_A_POINT.map((cut) => split(tokens, cut)).some((parts) => parts.length === 2 && parts.every(isNumber));
}

/** A heading such as `x y`, `Point,y,x` or `x;y;z`. Its group is the first of x and y. */
const HEADING = /^"?(?:(?:\p{L}+"?)?[\s,;]+"?)?([xy])"?[\s,;]+"?[xy]"?(?:[\s,;]+"?z"?)?$/iu;

/** The lines of a small table without its heading, and without the names that they begin with. */
function bodyOf(lines: Token[][]): { rows: Token[][]; letters: string[]; yFirst: boolean } {
  const heading = HEADING.exec(sourceOf(lines[0] ?? []));
  const below = lines.slice(heading ? 1 : 0);
  const allNamed = below.every(([first]) => first?.kind === "word" && !isFunction(first) && !isPi(first));
  const isNamed = ([first, second]: Token[]): boolean => (allNamed || isLetter(first)) && !isSign(second, "+-*/^");
  return {
    rows: below.map((row) => (isNamed(row) ? row.slice(isSign(row[1], `${SEPARATORS}=:`) ? 2 : 1) : row)),
    letters: below.flatMap((row) => (isNamed(row) && isLetter(row[0]) ? row[0].text : [])),
    yFirst: heading?.[1]?.toLowerCase() === "y",
  };
}

/** Points with no brackets of their own, in columns or on one line. */
function flatRows(tokens: readonly Token[], context: Context): Rows {
  const isSheet = [line, tab].every((cut) => split(tokens, cut).length > 1);
  // Every way of cutting the text into rows of one width.
  const grids = (isSheet ? [line] : BETWEEN_POINTS).flatMap((outer) => {
    const { rows, ...body } = bodyOf(split(tokens, outer));
    return WITHIN_A_POINT.map((inner) => rows.map((row) => split(row, inner)))
      .map((cells) => ({ ...body, outer, cells, width: cells[0]?.length ?? 0 }))
      .filter(({ cells, width }) => cells.length > 1 && cells.every((row) => row.length === width));
  });
  // A point to a row, or one row of every x and one of every y. Failing those, rows with an index or a z.
  const plain = grids.filter(
    ({ cells, width, outer }) => width === 2 || (cells.length === 2 && outer !== blank && width > 2),
  );
  const wide = grids.filter(
    ({ cells, width }) => cells.length > 2 && (width === 3 || (width === 4 && countsRows(cells))),
  );
  const chosen = plain.length > 0 ? plain : wide;
  const [first] = chosen;
  if (!first) return { rows: [readRow(tokens, "length", context, 2)], letters: [] };
  const interpretations = chosen.map(
    ({ cells, yFirst }): Interpretation<Item[][]> =>
      (inner) =>
        cells.map((row) => readItems(row, "length", inner)).map((row) => (yFirst ? withYSecond(row) : row)),
  );
  return { rows: onlyReading(interpretations, context, makeShape), letters: first.letters };
}

function makeShape(rows: Item[][]): boolean {
  try {
    return isShape(pairsOf({ rows, letters: [] }, {}).map(pointOf));
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

const countsRows = (cells: Token[][][]): boolean =>
  [0, 1].some((from) => cells.every(([first = []], i) => sourceOf(first) === String(from + i)));

const withYSecond = (row: Item[]): Item[] => [...row.slice(0, -2), ...row.slice(-2).reverse()];

function polar(radius: readonly Token[], angle: readonly Token[], context: Context): Item[] {
  const [length, turn] = [sourceOf(radius), sourceOf(angle)];
  const [size, degrees] = [readNumber(length, "length", context).value, readNumber(turn, "angle", context).value];
  return Object.entries({ cos: cosDegrees, sin: sinDegrees }).map(([name, part]) => ({
    name: null,
    source: `(${length})*${name}(${turn})`,
    value: size * part(degrees),
    slack: 0,
  }));
}

const sumOf = (item: Item, origin: Item | undefined): Item =>
  origin ? { ...item, source: `${origin.source} + (${item.source})`, value: item.value + origin.value } : item;

const hasSemicolon = ({ inner }: Token): boolean => inner.some((token) => isSign(token, ";"));
const hasPiIn = (tokens: readonly Token[]): boolean => tokens.some((token) => isPi(token) || hasPiIn(token.inner));

/**
 * One point, out of its brackets. GeoGebra writes a polar point as (radius; angle), and many countries write any point with a
 * semicolon. So it is polar if its angle has a unit, or has π in it while the list's other points have commas.
 */
function pointRow(tokens: readonly Token[], context: Context, amongCommas = false): Item[] {
  const [radius, angle, more] = split(tokens, semicolon);
  if (!radius || !angle || more) return readRow(tokens, "length", context, 2);
  const text = quote(`(${sourceOf(tokens)})`);
  const isAngle = !angle.some(isFunction) && (angle.some(isUnit) || (amongCommas && hasPiIn(angle)));
  if (!isAngle) {
    // With a decimal comma in it, the point needs its semicolon anyway.
    const [x, y] = [sourceOf(radius), sourceOf(angle)];
    if (amongCommas && y !== "0" && !tokens.some((token) => isSign(token, ",")))
      refuseAmbiguous(
        context,
        `${text} could be x and y, or polar`,
        `(${x}, ${y})`,
        `(${x}; ${y} rad)`,
        `(${x}; ${y}°)`,
      );
    return readRow(tokens, "length", context, 2);
  }
  context.note?.(`${text} was read as a radius and an angle, as GeoGebra writes a polar point.`);
  return polar(radius, angle, context);
}

/** TikZ's (angle:radius). */
function polarRow(tokens: readonly Token[], context: Context): Item[] | null {
  const [angle, radius, more] = split(tokens, (all, i) => isSign(all[i], ":"));
  if (!angle?.some(hasNumber) || !radius || more || tokens.some((token) => isSign(token, SEPARATORS))) return null;
  return polar(radius.slice(1), angle, context);
}

/** The signs that stand directly before token i, such as TikZ's `--++`. */
function operatorBefore(tokens: readonly Token[], i: number): string {
  let from = i;
  while (isSign(tokens[from - 1], "+-|")) from--;
  return tokens
    .slice(from, i)
    .map(({ text }) => text)
    .join("");
}

/** Whether token i is part of a TikZ operator that leads to a point. A lone plus between two points would be a sum. */
function isPathOperator(tokens: readonly Token[], i: number): boolean {
  let end = i;
  while (isSign(tokens[end], "+-|")) end++;
  const operator = operatorBefore(tokens, end);
  const followsPoint = tokens[end - operator.length - 1]?.text === "(";
  return (
    end > i &&
    tokens[end]?.text === "(" &&
    /^(?:--|-\||\|-)?\+{0,2}$/.test(operator) &&
    !(operator === "+" && followsPoint)
  );
}

function rowsIn(tokens: readonly Token[], context: Context): Rows {
  if (!tokens.some((token, i) => isList(token, tokens[i - 1]))) {
    const row = polarRow(tokens, context);
    return row ? { rows: [row], letters: [] } : flatRows(tokens, context);
  }
  const found: Rows = { rows: [], letters: [], bracketed: true };
  let rings = 0;
  const someHaveCommas = tokens.some(
    (token, i) => isList(token, tokens[i - 1]) && isPoint(token.inner) && !hasSemicolon(token),
  );
  /** TikZ's current point, from which a relative point is measured. */
  let origin: Item[] = [];
  tokens.forEach((token, i) => {
    const before = tokens[i - 1];
    const isOptions = token.text === "[" && TAKES_OPTIONS.test(before?.source ?? "");
    const isDash = isSign(token, "-") && (isSign(before, "-") || isSign(tokens[i + 1], "-"));
    if (token.text === "[" && token.inner.some(({ text }) => CURVES.test(text)) && before?.text !== "node")
      throw new Unreadable(`the options ${quote(token.source)} make an edge that is not straight`);
    if (isOptions && before?.text !== "node" && TRANSFORMATION.test(token.source)) {
      const options = `options ${quote(token.source)}`;
      if (distorts(token.source) || found.rows.length > 0 || before?.source === "{scope}")
        throw new Unreadable(`the ${options} may draw another shape than the points give; leave them out`);
      context.note?.(`The ${options} only move, turn or enlarge the drawing, and were left out.`);
    }
    if (isOptions || isDash || isSign(token, PUNCTUATION) || isPathOperator(tokens, i)) return;
    if (isList(token, before)) {
      const { rows, letters } = isPoint(token.inner)
        ? { rows: [pointRow(token.inner, context, someHaveCommas)], letters: [] }
        : rowsIn(token.inner, context);
      if (rows.length >= 3 && ++rings > 1)
        throw new Unreadable("it has a hole, or several rings, and a shape is one convex ring");
      const operator = operatorBefore(tokens, i);
      const [row, last] = [rows[0], found.rows.at(-1)];
      if (row && operator.endsWith("+")) rows[0] = row.map((item, axis) => sumOf(item, origin[axis]));
      // After a single plus the current point stays where it was.
      if (!/(?<!\+)\+$/.test(operator)) origin = rows.at(-1) ?? origin;
      // These two operators go along the axes, by way of a corner.
      const [[x, y] = [], [lastX, lastY] = []] = [rows[0], last];
      if (x && lastY && operator.includes("-|")) found.rows.push([x, lastY]);
      if (y && lastX && operator.includes("|-")) found.rows.push([lastX, y]);
      found.rows.push(...rows);
      found.letters.push(...letters);
    } else if (token.kind === "sign" || hasNumber(token) || CURVES.test(token.text)) {
      throw new Unreadable(`${quote(token.source)} is not part of any point`);
    } else found.letters.push(...[token, ...token.inner].filter(isLetter).map(({ text }) => text));
  });
  return found;
}

type Pair = [x: Item, y: Item];

const pointOf = ([x, y]: Pair): Point => [x.value, y.value];

function pairOf(row: readonly Item[]): Pair {
  const [x, y, z, more] = row[0]?.name === "y" && row[1]?.name === "x" ? [row[1], row[0], ...row.slice(2)] : row;
  if (x && y && !more && !z?.value) return [x, y];
  throw new Unreadable(
    `a point has two coordinates, and (${row.map(({ value }) => value).join(", ")}) has ${row.length}`,
  );
}

/** Rows of three or four numbers without a z that is the same in all, or a first column that only counts them. */
function withoutExtraColumns({ rows: given, bracketed }: Rows, { note }: Context): Item[][] {
  let rows = given;
  const width = (): number =>
    rows.length > 2 && rows.every(({ length }) => length === rows[0]?.length) ? (rows[0]?.length ?? 0) : 0;
  const column = (k: number): number[] => rows.map((row) => row.at(k)?.value ?? Number.NaN);
  const counts = !bracketed && [0, 1].some((from) => column(0).every((value, i) => value === from + i));
  const [z = 0, ...otherZ] = new Set(column(-1));
  if (otherZ.length === 0 && (width() === 3 || (width() === 4 && counts))) {
    if (z !== 0) note?.(`Every point has z = ${z}, which was left out.`);
    rows = rows.map((row) => row.slice(0, -1));
  }
  if (width() === 3 && counts) {
    note?.("The first column only counts the points, and was left out.");
    return rows.map((row) => row.slice(1));
  }
  if (width() === 3) {
    const shown = rows[0]?.map(({ value }) => value).join(", ");
    throw new Unreadable(
      `a point has two coordinates, and (${shown}) has 3; the third column is not the same throughout`,
    );
  }
  return rows;
}

function pairsOf(given: Rows, context: Context): Pair[] {
  const [{ letters }, { note }] = [given, context];
  const rows = withoutExtraColumns(given, context);
  const [first = [], second = []] = rows;
  let points: Pair[];
  if (rows.length === 1 && first.length >= 6 && first.length % 2 === 0) {
    note?.("The numbers were read in pairs: x, y, x, y and so on.");
    points = first.filter((_, i) => i % 2 === 0).map((_, i) => pairOf(first.slice(2 * i, 2 * i + 2)));
  } else if (rows.length === 2 && first.length > 2 && first.length === second.length) {
    const swapped = letters[0] === "y";
    note?.(
      `The first row was read as every ${swapped ? "y, and the second as every x" : "x, and the second as every y"}.`,
    );
    points = first.map((item, i) =>
      pairOf(swapped ? [...second.slice(i, i + 1), item] : [item, ...second.slice(i, i + 1)]),
    );
  } else points = rows.map(pairOf);
  if (endsWhereItBegins(points.map(pointOf))) points.pop();
  const names = [...new Set(letters)].filter((letter) => letter < "q" || letters.length === points.length);
  if (names.length !== points.length) return points;
  const inOrder = [...names].sort();
  if (inOrder.every((letter, i) => letter === "abcdefghijklmnop"[i]))
    return inOrder.flatMap((letter) => points.slice(names.indexOf(letter)).slice(0, 1));
  const renamed = points.map((_, i) => vertexName(i)).join(", ");
  note?.(`${names.join(", ").toUpperCase()} became ${renamed} in that order.`);
  return points;
}

/** GeoJSON may have numbers of all kinds beside its coordinates. */
function withoutProperties(text: string): string {
  const found: unknown[] = [];
  if (!text.includes('"coordinates"')) return text;
  try {
    JSON.parse(text, (key, value) => {
      if (key === "coordinates") found.push(value);
      return value;
    });
  } catch {
    return text;
  }
  return found.length > 0 ? JSON.stringify(found) : text;
}

export const readPairs = (text: string, context: Context): Pair[] =>
  readText(withoutProperties(text), "(0, 3), (0, 0), (4, 0)", (tokens) =>
    withClearMarks((inner) => pairsOf(rowsIn(tokens, inner), inner), context),
  );

export function readPoints(text: string, context: Context = {}): Point[] {
  const drawn = readSvgPath(text, context.note);
  if (drawn) return endsWhereItBegins(drawn) ? drawn.slice(0, -1) : drawn;
  return readPairs(text, context).map(pointOf);
}

/** 0 if the text is no list of points. */
export function countPoints(text: string): number {
  try {
    return readPoints(text, { firstReading: true }).length;
  } catch {
    return 0;
  }
}

export const readPointItems = (text: string, context: Context): Pair =>
  readText(text, "(1, 0.5)", (tokens) =>
    withClearMarks((inner) => pairOf(pointRow(unwrapped(tokens), inner)), context),
  );

export const readPoint = (text: string, context: Context = {}): Point => pointOf(readPointItems(text, context));

/** Whether the text is several numbers and not one. "1,5" is one, but "(0,3)" is a point and "(0,3) (0,0) (4,0)" is no product. */
export function isSeveral(text: string): boolean {
  if (/^\s*[([{]\s*[-+]?\d+,\d+\s*[)\]}]\s*$/.test(plainSigns(text))) return true;
  const fails = (read: () => unknown): boolean => {
    try {
      read();
      return false;
    } catch {
      return true;
    }
  };
  const reads = (measure: Measure): boolean => !fails(() => readNumber(text, measure, { firstReading: true }));
  if (reads("length") || reads("angle")) return /[)\]}]\s*[([{]/.test(text) && countPoints(text) > 0;
  return /\d.*(?:[,;|\t\n].*| [-+]?)[\d.]/s.test(plainSigns(text.slice(0, 500)));
}
