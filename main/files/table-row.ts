// One row of a table as a case.
import { InputError, messageOf } from "../../shared/errors.ts";
import { parseStart } from "../../shared/expression-lists.ts";
import { fromAngles, fromSides } from "../../shared/geometry/construct.ts";
import { followPoint, requirePointName } from "../../shared/geometry/named-points.ts";
import { distance } from "../../shared/geometry/point.ts";
import { anglesOf, longestSide, sidesOf, type Triangle } from "../../shared/geometry/triangle.ts";
import { requireStart, requireTriangle } from "../../shared/geometry/validate.ts";
import { type Case, type Details, LIMITS, namedCase, parseTags } from "../../shared/model.ts";
import { unguard } from "./csv.ts";
import { COLUMN_SETS, type Column, type Header } from "./table-header.ts";
import type { NumberStyle } from "./table-numbers.ts";

export interface TableCase extends Case, Details {
  line: number;
}

/** Two descriptions of one thing may differ by this fraction, as rounded copies do. */
const AGREEMENT = 0.01;

export class Row {
  private readonly cells: string[];
  private readonly line: number;
  private readonly header: Header;
  private readonly style: NumberStyle;

  constructor(cells: string[], line: number, header: Header, style: NumberStyle) {
    this.cells = cells;
    this.line = line;
    this.header = header;
    this.style = style;
  }

  private blaming<T>(columns: readonly Column[], work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        `Line ${this.line}, column${columns.length > 1 ? "s" : ""} ${columns.join(", ")}: ${messageOf(error)}`,
      );
    }
  }

  private cell(column: Column): string {
    const raw = this.cells[this.header.columns.get(column) ?? -1] ?? "";
    const text = raw.trim();
    // A space after the separator hides a cell's quotes from the parser.
    return raw[0] === " " && /^".*"$/s.test(text) ? text.slice(1, -1).replace(/""/g, '"').trim() : text;
  }

  private text(column: Column, limit: number): string {
    const text = unguard(this.cell(column));
    if (text.length > limit)
      throw new InputError(`Line ${this.line}, column ${column}: the text is longer than ${limit} characters.`);
    return text;
  }

  /** Null if the row leaves all of these columns empty. */
  private numbers(columns: readonly Column[]): number[] | null {
    if (columns.every((column) => this.cell(column) === "")) return null;
    return columns.map((column) =>
      this.blaming([column], () => this.style.read(this.cell(column), column.startsWith("angle") ? "angle" : "length")),
    );
  }

  private agree(columns: readonly Column[], given: number[] | null, actual: readonly number[]): void {
    const wrong = given?.findIndex((value, i) => Math.abs(value - actual[i]!) > AGREEMENT * actual[i]!) ?? -1;
    if (wrong < 0) return;
    throw new InputError(
      `Line ${this.line}, column ${columns[wrong]}: it says ${given![wrong]}, but the other columns make it ${Number(actual[wrong]!.toPrecision(6))}. Give the triangle in one way.`,
    );
  }

  private triangle(): Triangle {
    const withA = this.cell("angle_a") !== "" && this.header.columns.has("angle_b");
    const angleColumns: Column[] = withA ? ["angle_a", ...COLUMN_SETS.angles] : [...COLUMN_SETS.angles];
    const [xy, sides, angles] = [
      this.numbers(COLUMN_SETS.vertices),
      this.numbers(COLUMN_SETS.sides),
      this.numbers(angleColumns),
    ];
    let triangle: Triangle;
    if (xy)
      triangle = this.blaming(COLUMN_SETS.vertices, () =>
        requireTriangle([xy.slice(0, 2), xy.slice(2, 4), xy.slice(4)]),
      );
    else if (sides) triangle = this.blaming(COLUMN_SETS.sides, () => fromSides(sides));
    else if (angles) return this.blaming(angleColumns, () => fromAngles(angles));
    else {
      const columns = Object.values(COLUMN_SETS).find(([first]) => this.header.columns.has(first))!;
      throw new InputError(`Line ${this.line}, columns ${columns.join(", ")}: the triangle is missing.`);
    }
    if (xy) this.agree(COLUMN_SETS.sides, sides, sidesOf(triangle));
    if (angles) this.agree(angleColumns, angles, anglesOf(triangle).slice(-angles.length));
    return triangle;
  }

  private place(triangle: Triangle): Case {
    const [xy, named] = [this.numbers(COLUMN_SETS.start), this.cell("start")];
    if (!xy)
      return named ? this.blaming(["start"], () => parseStart(triangle, named)) : namedCase(triangle, "incenter");
    const start = this.blaming(COLUMN_SETS.start, () => requireStart(triangle, xy));
    if (!named) return { triangle, start, startName: null };
    return this.blaming(["px", "py", "start"], () => {
      const startName = requirePointName(named);
      const gap = distance(start, followPoint(triangle, startName)) / longestSide(triangle);
      if (gap > AGREEMENT)
        throw new InputError(`(${xy.join(", ")}) is not the ${startName}. Give the start in one way.`);
      return gap > 1e-12 ? namedCase(triangle, startName) : { triangle, start, startName };
    });
  }

  read(): TableCase {
    const { cells, header, line } = this;
    const extra = cells.findIndex((cell, i) => i >= header.cells.length && cell.trim() !== "");
    if (extra >= 0) {
      const hint =
        header.delimiter === "," ? " A decimal comma, or a comma in text, needs quotes around its cell." : "";
      throw new InputError(
        `Line ${line}, column ${extra + 1}: the row has more cells than the header's ${header.cells.length}.${hint}`,
      );
    }
    if (/^(?:grand )?(?:totals?|sum):?$/i.test(this.cell("name"))) {
      throw new InputError(
        `Line ${line}, column name: this looks like a row of totals, not a case. Remove it, or give it another name.`,
      );
    }
    const tags = parseTags(this.text("tags", LIMITS.tag * LIMITS.tags));
    if (tags.length > LIMITS.tags || tags.some((tag) => tag.length > LIMITS.tag)) {
      throw new InputError(`Line ${line}, column tags: the limit is ${LIMITS.tags} tags of ${LIMITS.tag} characters.`);
    }
    const { triangle, start, startName } = this.place(this.triangle());
    return {
      triangle,
      start,
      startName,
      name: this.text("name", LIMITS.name),
      notes: this.text("notes", LIMITS.notes),
      tags,
      line,
    };
  }
}
