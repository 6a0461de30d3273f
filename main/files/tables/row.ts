// One row of a table as a case.

import { leavesRule, readRule } from "../../../shared/documents/rules-text.ts";
import { type Details, LIMITS, parseTags, type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { isSearchedStart, parseSearchedStart } from "../../../shared/documents/start-names.ts";
import { caseWithStart, settleStartIn } from "../../../shared/documents/typed-start.ts";
import { parseAsk } from "../../../shared/documents/worksheet.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import { fromAngles, fromSides } from "../../../shared/geometry/construct.ts";
import { endsWhereItBegins, isShape, requireShape } from "../../../shared/geometry/convex.ts";
import { followPoint, namedPoint, requirePointName, usualStart } from "../../../shared/geometry/named-points.ts";
import { distance, type Point } from "../../../shared/geometry/point.ts";
import { contains, longestSide, type Polygon } from "../../../shared/geometry/polygon.ts";
import { COST_ROUNDING } from "../../../shared/geometry/tolerances.ts";
import { anglesOf, isTriangle, sidesOf } from "../../../shared/geometry/triangle.ts";
import { formatPointIn, formatShort } from "../../../shared/notation/format.ts";
import type { Reading } from "../../../shared/notation/number.ts";
import type { Note } from "../../../shared/notation/numerals.ts";
import { countPoints } from "../../../shared/notation/points.ts";
import { parseStart, parseVertices, settleAngles, settleStart } from "../../../shared/notation/triangles.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import type { Question } from "../../../shared/problem/question.ts";
import {
  RULE_NAMES,
  RULES,
  type RuleName,
  type Rules,
  requireRules,
  sameRules,
} from "../../../shared/problem/rules.ts";
import { COLUMN_SETS, type Column } from "./columns.ts";
import { unguard } from "./csv.ts";
import type { Header } from "./header.ts";
import { isSpreadsheetError, type TableLine } from "./lines.ts";
import { listContext, type NumberStyle, readCell } from "./numbers.ts";

export interface TableCase extends Case, Details {
  line: number;
  question?: Question;
}

export function sessionOfRow(row: TableCase): SessionContent {
  const { name, line, notes, tags, question } = row;
  return Object.assign(sessionOf(row, name || `Line ${line}`), { notes, tags }, question && { question });
}

export interface Layout {
  header: Header;
  style: NumberStyle;
  /** Each row begins with a cell that the header does not name. */
  rowNames: boolean;
  /** A heading or another row shows that the angles are in degrees, even where they are small. */
  inDegrees: boolean;
  /** In Trivisit's own export, NA is what somebody typed. */
  ownExport: boolean;
  /** What a row is called in messages. */
  rowNoun: "Line" | "Feature";
  /** For every row, in place of what it says of these rules. They have still to be checked against its shape. */
  rules?: Rules;
}

/** Two descriptions of one thing may differ by this fraction, as rounded copies do. */
const AGREEMENT = 0.01;
const MEASURES = [...COLUMN_SETS.sides, ...COLUMN_SETS.angles];
const WORDS: Column[] = ["name", "notes", "tags"];
const NO_TEXT = /^(?:NA|<NA>|NaN|nan)$/;
const NO_VALUE = /^(?:<?na>?|#?n\/a|nan|null|none)$/i;

class Row {
  private readonly line: TableLine;
  private readonly layout: Layout;
  private readonly note: Note;
  /** The point x0, y0, if it has proved to be the start and not a vertex. */
  private pointZero: Point | null = null;

  constructor(line: TableLine, layout: Layout, note: Note) {
    this.line = line;
    this.layout = layout;
    this.note = note;
  }

  private fault(columns: readonly (Column | number)[], message: string): InputError {
    return new InputError(
      `${this.layout.rowNoun} ${this.line.number}, column${columns.length > 1 ? "s" : ""} ${columns.join(", ")}: ${message}`,
    );
  }

  private blaming<T>(columns: readonly Column[], work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof InputError ? this.fault(columns, error.message) : error;
    }
  }

  private cell(column: Column, missing: RegExp | null = NO_VALUE): string {
    const place = this.layout.header.places.get(column);
    if (place === undefined) return "";
    const fault = this.line.faults?.[place];
    if (fault) throw this.fault([column], fault);
    const shown = WORDS.includes(column) ? this.line.shown?.[place] : undefined;
    const raw = shown ?? this.line.cells[place + Number(this.layout.rowNames)] ?? "";
    const text = raw.trim();
    if (text === "#N/A" && missing === NO_VALUE) this.note(`The #N/A in ${column} was taken as an empty cell.`);
    if (missing?.test(text)) return "";
    // A space after the separator hides a cell's quotes from the parser.
    return raw[0] === " " && /^".*"$/s.test(text) ? text.slice(1, -1).replace(/""/g, '"').trim() : text;
  }

  private text(column: Column, limit: number): string {
    const text = unguard(this.cell(column, this.layout.ownExport ? null : NO_TEXT));
    if (text.length > limit) throw this.fault([column], `the text is longer than ${limit} characters.`);
    return text;
  }

  private number(column: Column): Reading {
    const { style, header } = this.layout;
    const measure = header.radians.has(column) ? "radians" : column.startsWith("angle") ? "angle" : "length";
    const cell = this.cell(column, null);
    if (cell[0] === "#" && isSpreadsheetError(cell))
      throw this.fault([column], `it holds the spreadsheet's error ${cell}.`);
    const reading = this.blaming([column], () => readCell(style, cell, measure, this.note));
    return measure === "angle" && this.layout.inDegrees ? { ...reading, hasUnit: true } : reading;
  }

  /** Null if the row leaves all of these columns empty. */
  private numbers(columns: readonly Column[]): number[] | null {
    return columns.some((column) => this.cell(column)) ? columns.map((column) => this.number(column).value) : null;
  }

  /** The columns that give the row's angles: those that are filled, if that makes two. */
  private angleColumns(): Column[] {
    const filled = COLUMN_SETS.angles.filter((column) => this.cell(column));
    const present = COLUMN_SETS.angles.filter((column) => this.layout.header.places.has(column));
    return filled.length === 1 ? present.slice(-2) : filled;
  }

  private agree(column: Column, actual: number): void {
    const { value } = this.number(column);
    if (Math.abs(value - actual) <= AGREEMENT * actual) return;
    throw this.fault(
      [column],
      `it says ${formatShort(value)}, but the other columns make it ${formatShort(actual)}. Give the triangle in one way.`,
    );
  }

  /** The points of the coordinate columns, as far as the row fills them. */
  private points(): Point[] {
    const { vertices } = this.layout.header;
    const count = vertices.findLastIndex(({ x, y }) => this.cell(x) || this.cell(y)) + 1;
    const filled = vertices.slice(0, count > 0 ? Math.max(3, count) : 0);
    const heights = filled.flatMap(({ z }) => (z && this.cell(z) ? z : []));
    if (new Set(heights.map((z) => this.number(z).value)).size > 1)
      throw this.fault(heights, "they differ, so the shape does not lie flat.");
    return filled.map(({ x, y }) => [this.number(x).value, this.number(y).value]);
  }

  /** Whether the first point lies in the shape of the others, where it can be no vertex, and the row has no other start. */
  private beginsWithStart(points: Point[]): boolean {
    const [first, ...others] = points;
    if (!first || others.length < 3 || ["px", "py", "start"].some((column) => this.cell(column))) return false;
    if (isShape(points) || endsWhereItBegins(points)) return false;
    try {
      settleStart(requireShape(others), first);
      return true;
    } catch {
      return false;
    }
  }

  private fromCoordinates(): Polygon | null {
    const { vertices, firstMayBeStart } = this.layout.header;
    const points = this.points();
    if (points.length === 0) return null;
    if (firstMayBeStart && this.beginsWithStart(points)) {
      this.note("x0, y0 lies in the shape of the other points, so it was read as the start.");
      this.pointZero = points.shift() ?? null;
    }
    if (firstMayBeStart && points.length === 4 && endsWhereItBegins(points))
      this.note("x3, y3 repeats x0, y0, so it was read as closing the ring. A start goes in px, py.");
    const columns = vertices.slice(0, points.length).flatMap(({ x, y }) => [x, y]);
    return this.blaming(columns, () => requireShape(points));
  }

  private vertices(): Polygon | null {
    const list = this.cell("vertices");
    const drawn = this.fromCoordinates();
    const isSpare = list && this.layout.header.listIsSpare && (drawn || MEASURES.some((column) => this.cell(column)));
    if (list && !isSpare)
      return this.blaming(["vertices"], () => parseVertices(list, listContext(this.layout.style, this.note)));
    if (isSpare && countPoints(list) > (drawn?.length ?? 3))
      throw this.fault(["vertices"], "it lists more vertices than the other columns give. Give the shape in one way.");
    return drawn;
  }

  private shape(): Polygon {
    const drawn = this.vertices();
    const sides = this.numbers(COLUMN_SETS.sides);
    const angles = this.angleColumns();
    const triangle = drawn ?? (sides && this.blaming(COLUMN_SETS.sides, () => fromSides(sides)));
    if (!triangle && angles.length > 0) {
      const given = COLUMN_SETS.angles.map((column) => (angles.includes(column) ? this.number(column) : undefined));
      return this.blaming(angles, () => fromAngles(settleAngles(given, this.note)));
    }
    if (!triangle) {
      const { places, vertices } = this.layout.header;
      const coordinates = vertices.flatMap(({ x, y }) => [x, y]);
      const columns = [...coordinates, ...[...MEASURES, "vertices"].filter((column) => places.has(column))];
      throw this.fault(
        columns,
        `${columns.length > 1 ? "the cells are" : "the cell is"} empty, so the row has no shape.`,
      );
    }
    if (!isTriangle(triangle)) {
      if (sides || angles.length > 0)
        throw this.fault(["vertices"], "a polygon is given by its vertices alone, with no sides or angles.");
      return triangle;
    }
    for (const [i, side] of drawn && sides ? sidesOf(triangle).entries() : [])
      this.agree(COLUMN_SETS.sides[i as 0], side);
    for (const [i, angle] of angles.length > 0 ? anglesOf(triangle).entries() : []) {
      const column = COLUMN_SETS.angles[i as 0];
      if (angles.includes(column)) this.agree(column, angle);
    }
    return triangle;
  }

  /** The rules that the row's own cells give. */
  private ownRules(edges: number): Rules | undefined {
    let given: Record<string, unknown> | undefined;
    for (const name of RULE_NAMES) {
      const { column, check } = RULES[name];
      const cell = unguard(this.cell(column));
      if (leavesRule(name, cell)) continue;
      given = { ...given, [name]: this.blaming([column], () => check(this.ruleIn(name, cell), edges)) };
    }
    return given && requireRules(given, edges);
  }

  /** Where the table's numbers have a decimal comma, "1,5" is one number and not a list of two. */
  private ruleIn(name: RuleName, cell: string): unknown {
    const { style } = this.layout;
    const hasCommas = style.chosen ? style.chosen === "comma" : style.seen.has("comma");
    const isOneNumber = RULES[name].kind === "numbers" && /^\d+,\d+$/.test(cell);
    if (isOneNumber && hasCommas) return [readCell(style, cell, "length", this.note).value];
    if (isOneNumber && cell[0] !== "0" && !style.chosen && style.usual === "comma" && style.seen.size === 0)
      throw new InputError(
        `${quote(cell)} is ambiguous: it could be one number or two. Write ${cell.replace(",", ".")} or ${cell.replace(",", ", ")}.`,
      );
    return readRule(name, cell, listContext(style, this.note));
  }

  private place(shape: Polygon): Case {
    const own = this.ownRules(shape.length);
    const { rules: forAll, rowNoun } = this.layout;
    if (!forAll) return this.startUnder(shape, own);
    let rules: Rules | undefined;
    try {
      rules = requireRules({ ...own, ...forAll }, shape.length);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${rowNoun} ${this.line.number}: ${error.message}`) : error;
    }
    const given = this.startUnder(shape, rules);
    // The start stays where the row has it, and so is no longer the one that a search found.
    return isSearchedStart(given.startName) && !sameRules(own, rules) ? { ...given, startName: null } : given;
  }

  private startUnder(shape: Polygon, rules: Rules | undefined): Case {
    const [x, y] = this.pointZero ?? this.numbers(COLUMN_SETS.start) ?? [];
    const named = this.cell("start");
    const rule = named ? this.blaming(["start"], () => parseSearchedStart(named, shape.length)) : null;
    if (x === undefined || y === undefined) {
      if (rule) throw this.fault(["start"], `The start ${rule} needs its px and py as well.`);
      if (!named) return namedCase(shape, usualStart(shape), rules);
      return this.blaming(["start"], () =>
        caseWithStart({ shape, rules }, named, listContext(this.layout.style, this.note)),
      );
    }
    const start = this.blaming(COLUMN_SETS.start, () => settleStartIn({ shape, rules }, [x, y], this.note));
    // To check a start that was searched for would take the search again, which is done when the case is opened.
    if (!named || rule) return caseOf(shape, start, rule, rules);
    return this.blaming(["px", "py", "start"], () => {
      const startName = isTriangle(shape) ? requirePointName(named) : parseStart(shape, named).startName;
      // With whole lines the start may be a named point that lies outside the shape.
      if (
        rules &&
        !contains(shape, start) &&
        distance(start, namedPoint(shape, named)) <= COST_ROUNDING * longestSide(shape)
      )
        return caseOf(shape, start, null, rules);
      const gap =
        distance(start, startName ? followPoint(shape, startName) : namedPoint(shape, named)) / longestSide(shape);
      if (gap > AGREEMENT)
        throw new InputError(
          `${formatPointIn(shape, [x, y])} is not the ${startName ?? quote(named)}. Give the start in one way.`,
        );
      return startName && gap > COST_ROUNDING
        ? namedCase(shape, startName, rules)
        : caseOf(shape, start, startName, rules);
    });
  }

  read(): TableCase {
    const { cells, number, problem } = this.line;
    if (problem) throw new InputError(problem);
    const { header, rowNames } = this.layout;
    const extra = cells.findIndex((cell, i) => i >= header.cells.length + Number(rowNames) && cell.trim() !== "");
    if (extra >= 0) {
      const hints: Record<string, string> = {
        ",": " A decimal comma, or a comma in text, needs quotes around its cell.",
        " ": " Text with spaces needs quotes around it.",
      };
      throw this.fault(
        [extra + 1],
        `the row has more cells than the header's ${header.cells.length}.${hints[header.delimiter] ?? " Give every column a heading."}`,
      );
    }
    const rowName =
      (rowNames || header.cells[0] === "") && /\p{L}/u.test(cells[0] ?? "") ? (cells[0] ?? "").trim() : "";
    const name = header.places.has("name") ? this.text("name", LIMITS.name) : rowName.slice(0, LIMITS.name);
    if (!this.layout.ownExport && /^(?:grand )?(?:totals?|sum):?$/i.test(name))
      throw this.fault(["name"], "this looks like a row of totals, not a case. Remove it, or give it another name.");
    const tags = parseTags(this.text("tags", LIMITS.tag * LIMITS.tags));
    if (tags.length > LIMITS.tags || tags.some((tag) => tag.length > LIMITS.tag))
      throw this.fault(["tags"], `the limit is ${LIMITS.tags} tags of ${LIMITS.tag} characters.`);
    const given = this.place(this.shape());
    const asked = this.cell("ask");
    const ask = asked && this.blaming(["ask"], () => parseAsk(asked, given.shape.length));
    const notes = this.text("notes", LIMITS.notes);
    return Object.assign(given, { name, notes, tags, line: number }, ask ? { question: { ask } } : null);
  }
}

export const caseOfRow = (line: TableLine, layout: Layout, note: Note): TableCase => new Row(line, layout, note).read();
