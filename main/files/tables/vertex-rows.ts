// A table with a vertex to a row, turned into one with a case to a row.

import { group } from "d3-array";
import { RULE_COLUMNS } from "../../../shared/documents/rules-text.ts";
import { FILE_LIMITS, type ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import type { Note } from "../../../shared/notation/numerals.ts";
import type { Column } from "./columns.ts";
import { type Header, headerOf } from "./header.ts";
import { keyOf } from "./headings.ts";
import { isRowName, type Lines, type TableLine, TOO_MANY_ROWS } from "./lines.ts";
import { type NumberStyle, observe, readCell, styleFor } from "./numbers.ts";

/** The columns that say something of a whole case. Any of its rows may fill them. */
const OF_A_CASE: Column[] = ["px", "py", "start", "notes", "tags", ...RULE_COLUMNS];
const CASE_NAME = /^(?:name|shape|case|polygon|triangle|group|[a-z]*(?:id|name))$/;
const VERTEX_NAME =
  /^(?:(?:vertex|point|corner|node)(?:id|index|no|number|name|order)?|index|order|seq|sequence|label|name|id|[ikn]|no|)$/;
const RING_NAME = /^(?:vertex)?(?:part|ring|partring|hole)(?:id|index)?$/;

const cellAt = (line: TableLine, place: number | undefined): string =>
  place === undefined ? "" : (line.cells[place] ?? "").trim();

/** The cell as a name or a note. */
const wordsAt = (line: TableLine, place: number): string => line.shown?.[place] ?? cellAt(line, place);

/** An empty cell continues the case above it. */
function groupedBy(lines: TableLine[], place: number): Map<string, TableLine[]> {
  let name = "";
  return group(lines, (line) => {
    name = wordsAt(line, place) || name;
    return name;
  });
}

/** The column that names the cases: one with a fitting heading whose values repeat, or else one whose values all do. */
function caseColumn(lines: TableLine[], keys: Map<number, string>): number | undefined {
  const sizesBy = (place: number): number[] => [...groupedBy(lines, place).values()].map(({ length }) => length);
  const places = [...keys].filter(
    ([, key]) => !RING_NAME.test(key) && !(VERTEX_NAME.test(key) && !CASE_NAME.test(key)),
  );
  const [named] = places.filter(
    ([place, key]) =>
      CASE_NAME.test(key) && !/^(?:vertex|point|corner|node)/.test(key) && sizesBy(place).some((size) => size >= 3),
  );
  const unnamed = (): [number, string] | undefined =>
    places.find(([place]) => {
      const sizes = sizesBy(place);
      return sizes.length > 1 && sizes.every((size) => size >= 3);
    });
  return (named ?? unnamed())?.[0];
}

/** The lines, sorted by a column that numbers or letters the vertices, if there is one. */
function inOrder(lines: TableLine[], places: number[]): TableLine[] {
  for (const place of places) {
    const labels = lines.map((line) => cellAt(line, place).toLowerCase());
    const isOrder = labels.every((label) => /^\d+$/.test(label)) || labels.every((label) => /^[a-h]$/.test(label));
    if (isOrder && new Set(labels).size === lines.length)
      return [...lines].sort((p, q) => cellAt(p, place).localeCompare(cellAt(q, place), "en", { numeric: true }));
  }
  return lines;
}

interface Plan {
  header: Header;
  axes: NonNullable<Header["vertexRows"]>;
  style: NumberStyle;
  labels: number[];
  rings: number[];
  note: Note;
}

/** The cells of one case: its vertices, and then those of OF_A_CASE. Throws if they make none. */
function cellsOfCase(all: TableLine[], { header, axes, style, labels, rings, note }: Plan): string[] {
  const faultIn = (line: TableLine, place: number, message: string): InputError =>
    new InputError(`Line ${line.number}, column ${header.cells[place]?.trim()}: ${message}`);
  function text(line: TableLine, place: number): string {
    const fault = line.faults?.[place];
    if (fault) throw faultIn(line, place, fault);
    return cellAt(line, place);
  }
  function number(line: TableLine, place: number): number {
    const cell = text(line, place);
    try {
      return readCell(style, cell, "length", (remark) => note(`Line ${line.number}: ${remark}`)).value;
    } catch (error) {
      throw error instanceof InputError ? faultIn(line, place, error.message) : error;
    }
  }
  function onlyValue(place: number, read: (line: TableLine, place: number) => unknown, why: string): string {
    const [first, ...others] = all.filter((line) => text(line, place) !== "");
    const other = first && others.find((line) => read(line, place) !== read(first, place));
    if (other) throw faultIn(other, place, `it differs from line ${first.number}, ${why}.`);
    return first ? text(first, place) : "";
  }

  const long = all.find(({ cells }) => cells.slice(header.cells.length).some((cell) => cell.trim()));
  if (long)
    throw new InputError(`Line ${long.number}: the row has more cells than the header's ${header.cells.length}.`);
  if (axes.z !== undefined) onlyValue(axes.z, number, "so the shape does not lie flat");
  for (const place of rings) onlyValue(place, text, "so the shape has a hole or several rings");
  const pointOf = (line: TableLine): string => `(${number(line, axes.x)}; ${number(line, axes.y)})`;
  const own = OF_A_CASE.map((column) => {
    const place = header.places.get(column);
    if (place === undefined) return "";
    const value = onlyValue(place, text, "which is of the same case");
    const source = (column === "notes" || column === "tags") && all.find((line) => cellAt(line, place));
    return source ? wordsAt(source, place) : value;
  });

  // Among vertices A, B and C, a point called P is the start.
  const hasLabel = (line: TableLine, label: RegExp): boolean => labels.some((place) => label.test(cellAt(line, place)));
  const lettered = all.some((line) => hasLabel(line, /^a$/i));
  const start = all.find((line) => hasLabel(line, lettered ? /^(?:start|p)$/i : /^start$/i));
  if (start) own[OF_A_CASE.indexOf("start")] ||= pointOf(start);
  const vertices = inOrder(
    all.filter((line) => line !== start),
    labels,
  );
  return [vertices.map(pointOf).join(" "), ...own];
}

export const isVertexRow = (line: TableLine, { x, y }: Plan["axes"]): boolean =>
  [x, y].every((place) => /^[-+−]?\.?\d/.test(cellAt(line, place)));

/** `each` visits the lines below the header, which has `vertexRows`. */
export function gatherVertexRows(
  header: Header,
  axes: Plan["axes"],
  each: Lines,
  { decimal }: ReadOptions,
): { header: Header; lines: TableLine[]; notes: string[] } {
  const lines: TableLine[] = [];
  each((line) => {
    lines.push(line);
    if (lines.length > FILE_LIMITS.tableRows) throw new InputError(TOO_MANY_ROWS);
  });
  // R and pandas give the rows' numbers no heading.
  if (
    header.delimiter !== "," &&
    lines.every(({ cells }) => cells.length === header.cells.length + 1 && cells.at(-1)?.trim()) &&
    lines.every((line, i) => isRowName(line, i + 1))
  )
    for (const line of lines) line.cells = line.cells.slice(1);
  const style = styleFor(header.delimiter, decimal);
  for (const line of lines) for (const place of [axes.x, axes.y]) observe(style, cellAt(line, place));

  const taken = [...Object.values(axes), ...OF_A_CASE.map((column) => header.places.get(column))];
  const keys = new Map(
    header.cells.map((cell, place) => [place, keyOf(cell)] as const).filter(([place]) => !taken.includes(place)),
  );
  const byCase = caseColumn(lines, keys);
  const placesOf = (name: RegExp): number[] =>
    [...keys].flatMap(([place, key]) => (place !== byCase && name.test(key) ? place : []));
  const remarks: string[] = [];
  // A column with no heading only counts the rows, so it comes last.
  const labels = placesOf(VERTEX_NAME).sort((p, q) => Number(keys.get(p) === "") - Number(keys.get(q) === ""));
  const plan = {
    header,
    axes,
    style,
    labels,
    rings: placesOf(RING_NAME),
    note: (remark: string) => remarks.push(remark),
  };

  const cases = byCase === undefined ? group(lines, () => "") : groupedBy(lines, byCase);
  const gathered = [...cases].map(([name, rows]): TableLine => {
    const line = { number: rows[0]?.number ?? 0, source: "" };
    try {
      return { ...line, cells: [...cellsOfCase(rows, plan), name] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...line, cells: [], problem: error.message };
    }
  });
  const used = [byCase, ...plan.labels, ...plan.rings];
  const ignored = [...keys.keys()].flatMap((place) => (used.includes(place) ? [] : header.cells[place]?.trim() || []));
  const how =
    byCase === undefined ? "all of one case" : `with a case for each ${quote(header.cells[byCase]?.trim() ?? "")}`;
  return {
    header: {
      ...headerOf(["vertices", ...OF_A_CASE, "name"]),
      delimiter: header.delimiter,
      line: header.line,
      ignored,
    },
    lines: gathered,
    notes: [`Each row was read as a vertex, ${how}.`, ...remarks.slice(0, 10)],
  };
}
