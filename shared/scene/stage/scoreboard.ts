// A panel's heading in a race: its fleet's running clock and the edges left, and at the finish its time, its place and its lead.
import { type Bounds, boxAt, widthOf } from "../../geometry/box.ts";
import { formatCount, formatNumber } from "../../notation/format.ts";
import { optimalFor } from "../../problem/analysis.ts";
import { formatFactor, type Standing, standingOf } from "../../problem/standings.ts";
import type { Drawing, Race } from "../layers/panel.ts";
import { isInSuspense } from "../layers/robots.ts";
import type { Moment } from "../primitives/figure.ts";
import type { Pen, Type } from "../primitives/pen.ts";
import type { Colour } from "../primitives/scene.ts";
import { fitText, textWidth } from "../primitives/text.ts";
import { THEMES } from "../primitives/themes.ts";
import { middleOfHeading, remarkOn } from "./heading.ts";

interface Item {
  text: string;
  type: Type;
  /** The colour of a plate behind it. */
  plate?: Colour;
  /** Each character has a fixed place, so that a running clock does not shake, and needs only ten pictures of digits. */
  isTicking?: boolean;
}

const ordinal = (place: number): string =>
  `${place}${(Math.floor(place / 10) !== 1 && ["st", "nd", "rd"][(place % 10) - 1]) || "th"}`;

/** With the decimals of the race's whole duration, so that its length stays the same. */
function clockText(time: number, { duration }: Race): string {
  const decimals = formatNumber(duration).match(/^\d+(?:\.(\d+))?$/);
  return decimals ? time.toFixed(decimals[1]?.length ?? 0) : formatNumber(time);
}

/** What can follow the clock, from the most to the least. */
function remarksOn({ isFinished, edgesLeft, lead }: Standing, drawing: Drawing, isOpen: boolean): string[] {
  if (!isFinished)
    return edgesLeft > 0
      ? [`${formatCount(edgesLeft, "edge")} left`, `${edgesLeft} left`]
      : ["on the way home", "home"];
  const own = remarkOn(drawing);
  if (own || !lead) return own ? [own] : [];
  const least = (Math.floor(10 * lead) / 10).toFixed(1);
  if (!isOpen) return [`${formatFactor(lead)}× as fast`, `${formatFactor(lead)}×`];
  return lead > 1.1 ? [`over ${least}× as fast`, `${least}×`] : [];
}

/** The estimate errs on the wide side for small letters, which would put a row off centre. */
const widthOfItem = ({ text, type, plate }: Item): number =>
  textWidth(text, type) * (/[a-z]/.test(text) ? 0.92 : 1) + (plate ? 0.8 * type.size : 0);

function paintItem(pen: Pen, item: Item, left: number, y: number): void {
  const { text, type, plate, isTicking } = item;
  const width = widthOfItem(item);
  if (plate) pen.plate(boxAt(left, y - 0.75 * type.size, width, 1.5 * type.size), plate);
  if (!isTicking) pen.text([left + (plate ? width / 2 : 0), y], text, type, plate ? "middle" : "start");
  let x = left;
  for (const character of isTicking ? text : "") {
    pen.text([x + textWidth(character, type) / 2, y], character, type);
    x += textWidth(character, type);
  }
}

/** The room that the scoreboard may take at any moment, for labels to keep off. */
export function scoreboardBox(drawing: Drawing): Bounds {
  const { viewport, spacing } = drawing;
  const [x, y] = middleOfHeading(drawing);
  const [width, height] = [
    Math.min(widthOf(viewport.box), (spacing.stacked ? 13 : 21) * spacing.title),
    spacing.heading - spacing.nameLines * spacing.nameLine,
  ];
  return boxAt(x - width / 2, y - 0.45 * height, width, 0.9 * height);
}

export function paintScoreboard(pen: Pen, drawing: Drawing, race: Race, moment: Moment): void {
  const { play, theme, spacing, viewport, analysis, corners } = drawing;
  const { stacked, tiny, nameLines } = spacing;
  const isOpen = isInSuspense(drawing, moment);
  const standing = standingOf(play, race.field, isOpen ? moment.time : Infinity);
  const { isFinished, place } = standing;
  const size = spacing.title + (nameLines > 0 || tiny ? 0 : 1);
  const room = widthOf(viewport.box) - (tiny ? 2 : 8);
  const gap = tiny ? 3 : (stacked ? 0.8 : 0.6) * size;
  const widthOfRow = (row: readonly Item[]): number => row.reduce((sum, item) => sum + widthOfItem(item) + gap, -gap);
  /** The row with the first of the further items that fits. */
  const extended = (row: Item[], further: Item[]): Item[] =>
    further.map((item) => [...row, item]).find((longer) => widthOfRow(longer) <= room) ?? row;

  const strong = { size, font: nameLines > 0 ? "text" : "bold", colour: theme.ink } as const;
  const remarks = remarksOn(standing, drawing, isOpen).map(
    (text): Item => ({ text, type: { size: spacing.title, font: "text", colour: theme.muted } }),
  );
  const clock: Item = {
    text: isFinished ? formatNumber(play.makespan) : clockText(standing.clock, race),
    type: { size, font: "text", colour: nameLines > 0 && place !== 1 ? theme.muted : theme.ink },
    isTicking: !isFinished,
  };
  const medal: Item[] =
    place && !tiny
      ? [
          {
            text: ordinal(place),
            type: { size: spacing.title - 1, font: "bold", colour: place === 1 ? THEMES.light.ink : theme.ink },
            plate: place === 1 ? theme.medal : theme.faint,
          },
        ]
      : [];
  // Among many panels the timeline's clock serves for all that are still running.
  const value = isFinished || race.hasClocks ? [clock] : [];
  const beside = stacked ? 0 : widthOfItem(clock) + gap;
  const isFleet = drawing.title === optimalFor(analysis, play.robots).title;
  const isTooWide = textWidth(drawing.title, strong) > room - (tiny ? 0 : beside);
  const text =
    isFleet && isTooWide ? `R${play.robots}` : fitText(drawing.title, strong, isFleet ? room : room - beside);
  const title: Item = { text, type: strong };
  const rows = stacked
    ? [extended([title], medal), extended(value, remarks)]
    : [extended(extended(extended([title], value), medal), isFinished && nameLines > 0 ? [] : remarks)];
  const [x, y] = middleOfHeading(drawing);
  const box = scoreboardBox(drawing);
  // Only a view that is zoomed in has anything behind its heading.
  if (corners.some((corner) => corner[1] < box.maxY)) pen.plate(box, theme.ground);
  for (const [i, row] of rows.entries()) {
    let left = x - widthOfRow(row) / 2;
    for (const item of row) {
      paintItem(pen, item, left, y + (i - (rows.length - 1) / 2) * (tiny ? 1.2 : 1.45) * size);
      left += widthOfItem(item) + gap;
    }
  }
}
