// A LaTeX table that needs no package, and fits the line that it is given in type of 8 pt.

import { sum } from "d3-array";
import { MADE_WITH } from "../../../shared/documents/provenance.ts";

/** TeX, and the same as plain text, by which its width is judged. */
export interface Cell {
  tex: string;
  text: string;
}

export interface Column {
  heading: Cell;
  align: "l" | "r";
  /** The column is never parted from the one before it. */
  joined?: boolean;
}

export interface Row {
  cells: Cell[];
  /** A second line of cells. */
  below?: Cell[];
  /** TeX for a paragraph across the table, under the row. */
  details?: string;
  /** What the row's labels stand for. It goes into a paragraph under the table. */
  key?: Cell;
}

export interface Table {
  /** TeX, as are the notes. */
  caption: string;
  notes: string;
  columns: Column[];
  rows: Row[];
  /** Lines that say what makes the table again. */
  provenance: string[];
}

/** A letter's estimated width at 8 pt, in points. A digit of Computer Modern is 4.25 pt wide, and Times is narrower. */
const LETTER_WIDTH = 4.4;
/** Words are narrower than as many digits, by this factor. */
const PROSE = 0.85;
const GAP = 8;
const LINE_HEIGHT = 9.5;
/** A float cannot break across pages, so a longer table becomes several. */
const MOST_LINES = 48;
/** A wider line than this spans both columns of a page. */
const WIDEST_COLUMN = 400;

export const cell = (tex: string, text = tex): Cell => ({ tex, text });

const widthOf = ({ text }: Cell): number =>
  LETTER_WIDTH *
  (text.length +
    0.5 * (text.match(/[A-Z≈→−+mw]/g)?.length ?? 0) +
    (text.match(/[\u3000-\uffff]/g)?.length ?? 0) -
    0.45 * (text.match(/\d\.\d/g)?.length ?? 0));

const widthsOf = ({ columns, rows }: Table): number[] =>
  columns.map(({ heading }, i) =>
    Math.max(
      widthOf(heading),
      ...rows.flatMap(({ cells, below }) => [cells[i], below?.[i]].map((one) => (one ? widthOf(one) : 0))),
    ),
  );

/** Whether all the columns can stand side by side. */
export const fitsLine = (table: Table, lineWidth: number): boolean =>
  widthsOf(table).reduce((sum, width) => sum + width + GAP, -GAP) <= lineWidth;

/** The columns' numbers, in as few blocks as fit the line. Each block begins with the first column. */
function fullBlocksOf(columns: Column[], widths: number[], lineWidth: number): number[][] {
  const groups: number[][] = [];
  for (const [i, { joined }] of [...columns.entries()].slice(1)) joined ? groups.at(-1)?.push(i) : groups.push([i]);
  const blocks: number[][] = [];
  for (const group of groups) {
    const last = blocks.at(-1);
    const width = [...(last ?? []), ...group].reduce((sum, i) => sum + (widths[i] ?? 0) + GAP, -GAP);
    if (last && width <= lineWidth) last.push(...group);
    else blocks.push([0, ...group]);
  }
  return blocks.length > 0 ? blocks : [[0]];
}

/** As many blocks, but as narrow as they can be, so that the last is not left with one column. */
function blocksOf(columns: Column[], widths: number[], lineWidth: number): number[][] {
  const { length } = fullBlocksOf(columns, widths, lineWidth);
  let width = lineWidth;
  while (length > 1 && width > GAP && fullBlocksOf(columns, widths, width - GAP).length === length) width -= GAP;
  return fullBlocksOf(columns, widths, width);
}

/** How many lines the rows and their headings take. */
export const heightOf = (table: Table, lineWidth: number): number =>
  blocksOf(table.columns, widthsOf(table), lineWidth).length * (2 + sum(table.rows, ({ below }) => (below ? 2 : 1)));

function tabular({ columns }: Table, rows: Row[], block: number[], lineWidth: number, withDetails: boolean): string[] {
  const line = (cells: (Cell | undefined)[]): string => `${block.map((i) => cells[i]?.tex ?? "").join(" & ")} \\\\`;
  // The paragraph counts as having no width, or the last column would get all the spare room.
  const across = (tex: string): string =>
    `\\multicolumn{${block.length}}{@{}l@{}}{\\makebox[0pt][l]{\\parbox[t]{${lineWidth}pt}{\\raggedright${tex}\\strut}}} \\\\`;
  const strut = `\\rule{0pt}{${LINE_HEIGHT}pt}`;
  return [
    `\\begin{tabular*}{${lineWidth}pt}{@{\\extracolsep{\\fill}}${block.map((i) => columns[i]?.align).join("")}@{}}`,
    "\\hline",
    `${strut}${line(columns.map(({ heading }) => heading))}[1pt]`,
    "\\hline",
    // A row that began with a bracket would be read as the argument of the line break before it.
    ...rows.flatMap(({ cells, below, details }, i) => [
      // A row with a second line is set off from the one above it.
      (i === 0 || below ? strut : "{}") + line(cells),
      ...(below ? [`{}${line(below)}`] : []),
      ...(withDetails && details ? [`${across(`\\leftskip=1em\\relax ${details}`)}[2pt]`] : []),
    ]),
    "\\hline",
    "\\end{tabular*}\\par\\smallskip",
  ];
}

export function writeTable(table: Table, lineWidth: number): string {
  const { caption, notes, columns, rows, provenance } = table;
  const widths = widthsOf(table);
  const blocks = blocksOf(columns, widths, lineWidth);
  const hasParagraphs = rows.some(({ key, details }) => key ?? details);
  const natural = Math.max(...blocks.map((block) => block.reduce((sum, i) => sum + (widths[i] ?? 0) + 2 * GAP, 0)));
  const width = Math.floor(hasParagraphs ? lineWidth : Math.min(lineWidth, Math.max(natural, 200)));

  const linesOf = ({ below, key, details = "" }: Row): number =>
    blocks.length * (below ? 2.2 : 1) +
    (key ? (PROSE * widthOf(key)) / width : 0) +
    Math.ceil((LETTER_WIDTH * details.length) / (0.8 * width));
  const [total, most] = [sum(rows, linesOf), MOST_LINES - 2 * blocks.length];
  // The floats are about equally long, so that the last is not left with one row.
  const share = total / Math.ceil(total / most);
  const floats: Row[][] = [];
  let lines = Infinity;
  for (const row of rows) {
    if (lines >= share || lines + linesOf(row) > most) {
      floats.push([]);
      lines = 0;
    }
    lines += linesOf(row);
    floats.at(-1)?.push(row);
  }
  const paragraphs = (texts: string[]): string[] =>
    texts
      .filter(Boolean)
      .map((tex, i) => `${i > 0 ? "\\par\\smallskip" : ""}\\parbox{${width}pt}{\\raggedright ${tex}}`);
  const environment = lineWidth > WIDEST_COLUMN ? "table*" : "table";
  const float = (some: Row[], i: number, all: Row[][]): string[] => [
    `\\begin{${environment}}`,
    "\\centering",
    `\\caption[Results from Trivisit]{${caption}${i > 0 ? " (continued)" : ""}}`,
    `\\smallskip\\fontsize{8}{${LINE_HEIGHT}}\\selectfont\\setlength{\\tabcolsep}{${GAP / 2 - 1}pt}`,
    ...blocks.flatMap((block, k) => tabular(table, some, block, width, k === blocks.length - 1)),
    ...paragraphs([some.flatMap(({ key }) => key?.tex ?? []).join(" "), i === all.length - 1 ? notes : ""]),
    `\\end{${environment}}`,
  ];
  const comments = [`${MADE_WITH}.`, ...provenance].map((line) => `% ${line}`);
  return [...comments, ...(floats.length > 0 ? floats : [[]]).flatMap(float), ""].join("\n");
}

/** R1/R3 as mathematics. */
export const quantityCell = (name: string): Cell => cell(`$${name.replace(/R(\d)/g, "R_$1")}$`, name);
