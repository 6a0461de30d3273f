// What stands above a panel: its fleet with the time, and in a comparison the name of its case above that.
import { boxAt, heightOf, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { formatExcess, formatNumber } from "../../notation/format.ts";
import { optimalFor } from "../../problem/analysis.ts";
import { type Drawing, namesToFit } from "../layers/panel.ts";
import type { Pen } from "../primitives/pen.ts";
import { fitText, textWidth, wrap } from "../primitives/text.ts";
import { nameRoom } from "./layout.ts";

/** The heading stands just above the fitted figure, however tall the panel is. */
const topOf = ({ viewport: { box, anchor, frame, zoom }, spacing: { margin, heading } }: Drawing): number =>
  Math.max(box.minY, anchor[1] - (heightOf(frame) * zoom[1]) / 2 - margin - heading);

/** The middle of the lines for the fleet and its time. */
export function middleOfHeading(drawing: Drawing): Point {
  const { heading, nameLines, nameLine } = drawing.spacing;
  return [drawing.viewport.anchor[0], topOf(drawing) + (heading + nameLines * nameLine) / 2];
}

/** A play of several rival routes has their lengths in its title. */
export const hasTime = ({ play, overlay }: Drawing): boolean =>
  play.walks.length > 0 && play.walks.length <= play.robots && !overlay;

/** The order of an optimal route, where the stage shows orders, or how much slower any other play is. */
export function remarkOn({ play, analysis, lettered }: Drawing): string | null {
  const best = optimalFor(analysis, play.robots);
  if (play.title === best.title) return lettered ? play.orderNames : null;
  return play.reason && formatExcess(play.makespan, best.makespan);
}

/** What can be said beside the title, from the most to the least. */
function valuesOf(drawing: Drawing): string[] {
  if (!hasTime(drawing)) return [];
  const [time, remark] = [formatNumber(drawing.play.makespan), remarkOn(drawing)];
  return [...(remark ? [`${time} · ${remark}`] : []), time];
}

export function paintHeading(pen: Pen, drawing: Drawing): void {
  const { play, theme, viewport, labels, spacing, title } = drawing;
  const { heading, stacked, tiny, title: size, nameLines, nameLine } = spacing;
  const [x, y] = middleOfHeading(drawing);
  const room = widthOf(viewport.box) - (tiny ? 2 : 12);
  const strong = { size, font: nameLines > 0 ? "text" : "bold", colour: theme.ink } as const;
  const plain = { size, font: "text", colour: theme.muted } as const;
  const gap = nameLines > 0 ? 5 : 10;
  const values = valuesOf(drawing);
  const beside = stacked ? 0 : textWidth(title, strong) + gap + 4;
  const isFleet = title === optimalFor(drawing.analysis, play.robots).title;
  // A long title gives way to the time, but a fleet is always named, and a number is never cut.
  const value =
    values.find((one) => textWidth(one, plain) + beside <= room) ??
    (stacked || tiny || isFleet ? "" : (values.at(-1) ?? ""));
  const nameWidth = stacked || !value ? room : room - textWidth(value, plain) - gap - 4;
  const isTooWide = textWidth(title, strong) > nameWidth;
  const name = isFleet && isTooWide ? `R${play.robots}` : fitText(title, strong, nameWidth);
  const [left, right] = [textWidth(name, strong), textWidth(value, plain)];
  const width = Math.min(widthOf(viewport.box), (stacked ? Math.max(left, right) : left + right + gap) + 10);
  const height = Math.min((stacked ? 2.7 : 1.7) * size, nameLines > 0 ? heading - nameLines * nameLine : Infinity);
  const plate = boxAt(x - width / 2, y - height / 2, width, height);
  pen.plate(plate, theme.ground);
  labels.avoidBox(plate);
  if (!value) pen.text([x, y], name, strong);
  else if (stacked) {
    pen.text([x, y - 0.6 * size], name, strong);
    pen.text([x, y + 0.6 * size], value, plain);
  } else {
    const seam = x + (left - right) / 2;
    pen.text([seam - gap / 2, y], name, strong, "end");
    pen.text([seam + gap / 2, y], value, plain, "start");
  }
}

/** Writes each case's letter, name and any rules of its own over its `together` panels, and returns the names as they are written. */
export function paintCaseNames(pen: Pen, drawings: readonly Drawing[], together: number): string[] {
  const [first] = drawings;
  if (!first || first.spacing.nameLines === 0) return [];
  const { nameLine, ruleLines, title: size } = first.spacing;
  const nameLines = first.spacing.nameLines - ruleLines;
  const type = { size, font: "bold", colour: first.theme.ink } as const;
  const plain = { size, font: "text", colour: first.theme.accent } as const;
  const room = nameRoom(widthOf(first.viewport.box), together);
  const linesOf = (text: string): string[] => wrap(text, type, room, nameLines);
  const firsts = drawings.filter((_, i) => i % together === 0);
  const names = namesToFit(
    firsts.map(({ caseTitle }) => caseTitle!),
    (text) => linesOf(text).length <= nameLines,
  );
  for (const [i, drawing] of firsts.entries()) {
    const x = drawing.viewport.anchor[0] + ((together - 1) * widthOf(drawing.viewport.box)) / 2;
    const lines = linesOf(names[i]!.title).slice(0, nameLines);
    const rules = drawing.caseTitle?.rules ? wrap(drawing.caseTitle.rules, plain, room) : [];
    if (rules.length > ruleLines) rules.push(fitText(rules.splice(ruleLines - 1).join(""), plain, room));
    for (const [k, line] of [...lines, ...rules].entries()) {
      const own = k < lines.length ? type : plain;
      const y = topOf(drawing) + (nameLines - lines.length + k + 0.5) * nameLine + 1;
      const width = textWidth(line.trimEnd(), own) + 6;
      const plate = boxAt(x - width / 2, y - nameLine / 2, width, nameLine);
      pen.plate(plate, first.theme.ground);
      for (const { labels } of drawings.slice(i * together, (i + 1) * together)) labels.avoidBox(plate);
      pen.text([x, y], line.trimEnd(), own);
    }
  }
  return names.flatMap(({ name }) => name || []);
}
