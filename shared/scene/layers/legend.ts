// The regions' legend: under each panel of a triangle where there is room, and otherwise one for the whole stage.
import { type Bounds, boxAt, cornersOf, heightOf, widthOf } from "../../geometry/box.ts";
import { closed } from "../../geometry/segment.ts";
import { cyclic, firstOf } from "../../geometry/sequence.ts";
import { regionColours } from "../primitives/palette.ts";
import type { Pen } from "../primitives/pen.ts";
import type { Colour } from "../primitives/scene.ts";
import { fitText, textWidth } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";
import type { Drawing } from "./panel.ts";
import { KINDS, type Kind, kindColour, kindOf } from "./region-kinds.ts";
import { keyOfRegion, nameOfRegion } from "./regions.ts";

export interface LegendEntry {
  /** The region's name, after the key that stands on it if it has one. */
  text: string;
  description?: string;
  /** Null over a heat map, where regions have no colours. */
  colour: Colour | null;
  number?: number;
  /** The figure names the region by itself. */
  named?: boolean;
}

export function legendEntries({ regions: map, regionParts, theme, heat }: Drawing): LegendEntry[] {
  if (!map) return [];
  const colourOf = regionColours(map, theme);
  return map.regions.map(({ label, description }) => {
    const parts = regionParts.filter((part) => part.label === label);
    const number = parts.find((part) => part.number)?.number;
    return {
      text: number ? `${keyOfRegion(number)}: ${nameOfRegion(label)}` : nameOfRegion(label),
      description,
      colour: heat ? null : colourOf(label),
      number,
      named: !number && parts.some(({ named }) => named),
    };
  });
}

const SWATCH_ROOM = 15;

function paintEntry(
  pen: Pen,
  { text, colour }: LegendEntry,
  [x, y]: [number, number],
  size: number,
  theme: Theme,
): void {
  const swatch = cornersOf(boxAt(x, y - 5, 10, 10));
  if (colour) {
    pen.fill(swatch, colour);
    pen.stroke(closed(swatch), { colour: theme.guide, width: 0.5 });
  }
  pen.text([x + (colour ? SWATCH_ROOM : 0), y], text, { size, font: "text", colour: theme.ink }, "start");
}

/** The most regions that a triangle can have, by the number of robots. */
const MOST_REGIONS: readonly number[] = [8, 12, 3];
const ROW = 17;

/** An export's entries are wider, since they may begin with a key. */
function panelGrid(width: number, exported: boolean): { columns: number; pitch: number; worded: boolean } {
  const worded = width >= 720;
  const entry = exported ? 102 : 86;
  // Where it can be spared, some room is left between neighbouring panels' legends.
  const short = Math.max(Math.min(2, Math.floor(width / entry)), Math.floor((width - 30) / entry));
  const columns = Math.max(1, worded ? Math.min(4, Math.floor(width / 240)) : Math.min(6, short));
  return { columns, pitch: Math.min(width / columns, worded ? 280 : entry + 6), worded };
}

/** Room for the most regions there can be, so that the figure does not jump as they come and go. */
export const panelLegendHeight = (robots: number, width: number, exported: boolean): number =>
  Math.ceil(cyclic(MOST_REGIONS, robots - 1) / panelGrid(width, exported).columns) * ROW + 6;

export function paintPanelLegend(pen: Pen, drawing: Drawing, box: Bounds): void {
  const { theme, exported } = drawing;
  const entries = legendEntries(drawing);
  const { pitch, worded, ...grid } = panelGrid(widthOf(box), exported);
  const columns = Math.min(grid.columns, entries.length);
  const left = box.minX + (widthOf(box) - columns * pitch) / 2 + 6;
  const indent = 22 + Math.max(...entries.map(({ text }) => text.length)) * 6.3;
  entries.forEach((entry, i) => {
    const x = left + (i % columns) * pitch;
    const y = box.minY + (Math.floor(i / columns) + 0.5) * ROW;
    paintEntry(pen, entry, [x, y], 11, theme);
    const type = { size: 11, font: "text", colour: theme.muted } as const;
    if (worded)
      pen.text([x + indent, y], fitText(entry.description ?? "", type, (pitch - indent) * 1.12), type, "start");
  });
}

const SHARED = { size: 10, row: 14, gap: 9, padding: 4 };

export const sharedLegendHeight = (rows: number): number => (rows > 0 ? rows * SHARED.row + SHARED.padding : 0);

const widthOfEntry = ({ text, colour }: LegendEntry): number =>
  (colour ? SWATCH_ROOM : 0) + textWidth(text, { size: SHARED.size, font: "text" }) + SHARED.gap;

function kindEntries(drawings: readonly Drawing[]): LegendEntry[] {
  const { theme, heat, exported } = firstOf(drawings);
  const present = new Set(drawings.flatMap(({ regions }) => regions?.regions.map(kindOf) ?? []));
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => present.has(kind));
  const entries = kinds.map((kind) => ({ text: KINDS[kind].text, colour: kindColour(kind, theme) }));
  return [
    ...(heat ? [] : [{ text: "The last robot:", colour: null }, ...entries]),
    ...(exported ? [] : [{ text: "Point at a region for its route.", colour: null }]),
  ];
}

/** The regions with keys in order, and then the others that the figure does not name. On screen the rest follow. */
export function sharedEntries(drawings: readonly Drawing[]): LegendEntry[] {
  if (drawings[0]?.byKind) return kindEntries(drawings);
  const entries = drawings.flatMap((drawing) => {
    const inView = new Set(drawing.regionParts.map(({ label }) => label));
    return legendEntries(drawing).filter(
      ({ named }, i) => inView.has(drawing.regions?.regions[i]?.label ?? "") && !(named && drawing.exported),
    );
  });
  const rankOf = ({ number, named }: LegendEntry): number => number ?? (named ? 2e6 : 1e6);
  // Several panels may have a region of one name, and over a heat map no colour tells them apart.
  const distinct = new Map(entries.map((entry) => [`${entry.text} ${entry.colour}`, entry]));
  return [...distinct.values()].sort((p, q) => rankOf(p) - rankOf(q));
}

/** As many entries to a row as fit. */
export function rowsOf(entries: readonly LegendEntry[], width: number): LegendEntry[][] {
  const rows: LegendEntry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    used += widthOfEntry(entry);
    if (used > width) {
      rows.push([]);
      used = widthOfEntry(entry);
    }
    rows.at(-1)?.push(entry);
  }
  return rows;
}

/** What does not fit the box is counted in the last place. */
export function paintSharedLegend(pen: Pen, entries: readonly LegendEntry[], box: Bounds, theme: Theme): void {
  const all = rowsOf(entries, widthOf(box));
  const rows = all.slice(0, Math.floor(heightOf(box) / SHARED.row));
  const last = rows.at(-1);
  if (last && all.length > rows.length) {
    const rest = (): LegendEntry => ({
      text: `and ${entries.length - rows.flat().length} more: point at them`,
      colour: null,
    });
    while (rowsOf([...last, rest()], widthOf(box)).length > 1) last.pop();
    last.push(rest());
  }
  const widest = Math.max(0, ...rows.map((row) => row.reduce((sum, entry) => sum + widthOfEntry(entry), -SHARED.gap)));
  rows.forEach((row, i) => {
    let x = box.minX + Math.max(1, (widthOf(box) - widest) / 2);
    for (const entry of row) {
      paintEntry(pen, entry, [x, box.minY + (i + 0.5) * SHARED.row], SHARED.size, theme);
      x += widthOfEntry(entry);
    }
  });
}
