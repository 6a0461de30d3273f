// Several cases side by side or laid over each other, with the view that they are seen in.
import type { Bounds } from "../geometry/box.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import { distance } from "../geometry/point.ts";
import { largestInradius, longestSide, type Polygon, rootArea } from "../geometry/polygon.ts";
import { inradius, isTriangle } from "../geometry/triangle.ts";
import { shorten } from "../notation/format.ts";
import { type Case, shownAttempt } from "../problem/case.ts";
import { type CaseQuantity, worstOf } from "../problem/case-quantities.ts";
import { ratioName } from "../problem/quantities.ts";
import { isAnswered, shownQuestion } from "../problem/question.ts";
import { isSame } from "./equality.ts";
import { fitHeat } from "./heat.ts";
import { LIMITS, type SessionContent, type Stamp } from "./session.ts";
import { DEFAULT_VIEW, fitView, type Layer, type Pace, SHARED_VIEW, type View } from "./view.ts";

export const SCALES = {
  saved: "As saved",
  side: "Same longest side",
  diameter: "Same diameter",
  area: "Same area",
  inradius: "Same inradius",
} as const;
export type Scale = keyof typeof SCALES;

export const SIZES: Record<Scale, (shape: Polygon) => number> = {
  saved: () => 1,
  side: longestSide,
  diameter: (shape) => Math.max(...shape.flatMap((p) => shape.map((q) => distance(p, q)))),
  area: rootArea,
  inradius: (shape) => (isTriangle(shape) ? inradius(shape) : largestInradius(shape)),
};

/** What the cases of an overlay are lined up on. A number is an edge's. */
export type Alignment = "start" | "centroid" | number;

export const PANES = ["Stages", "Both", "Numbers"] as const;

export interface ComparisonView extends Pace {
  /** The fleets on show, smallest first. */
  fleets: number[];
  /** Null puts the cases side by side. */
  overlay: Alignment | null;
  columns: CaseQuantity[];
  /** The part of each panel's fitted frame that is shown, in fractions of that frame. Null shows the whole. */
  part: Bounds | null;
  panes: (typeof PANES)[number];
}

/** It holds copies of its cases, so that editing or deleting a session leaves it whole. */
export interface ComparisonContent {
  name: string;
  cases: SessionContent[];
  baseline: number;
  scale: Scale;
  robots: number;
  layers: Layer[];
  heat: string | null;
  notes?: string;
  /** Only what differs from the usual view, so that the rest follows the cases as they change. */
  view?: Partial<ComparisonView>;
}

export interface Comparison extends ComparisonContent, Stamp {}

/** The case, to be shown as the comparison is. Its own routes and its question are put away, since they would set a slide's fleet. */
export const withSharedView = ({ attempt, ...one }: SessionContent): SessionContent => ({
  ...one,
  view: SHARED_VIEW,
  ...(attempt?.routes.flat().length && { attempt: { ...attempt, hidden: true } }),
  ...(one.question?.ask && { answer: { ...one.answer, hidden: true } }),
});

/** A stored or imported session as a compared case. One with the default view and no question has no view of its own to keep. */
export const asComparedCase = (one: SessionContent): SessionContent =>
  isSame(one.view, DEFAULT_VIEW) && !shownAttempt(one) && !shownQuestion(one) ? { ...one, view: SHARED_VIEW } : one;

/** One case by itself: on a slide, in an exercise, or in Explore. */
export function sessionOfCase(content: ComparisonContent, one: SessionContent): SessionContent {
  const { shared, ...view } = one.view;
  if (!shared) return one;
  const { fleets, speed, loop } = viewOf(content);
  const { layers, heat, robots } = content;
  const shown: Partial<View> = fleets.length > 1 ? { robots: "all", race: fleets } : { robots };
  return { ...one, view: fitView({ ...view, speed, loop, layers, heat, ...shown }, one.shape.length) };
}

export function edgesIn(cases: readonly Case[]): { fewest: number; most: number } {
  const counts = cases.map((one) => one.shape.length);
  return { fewest: Math.min(cases.length > 0 ? MOST_EDGES : 3, ...counts), most: Math.max(3, ...counts) };
}

/** A case's letter in figures and tables. */
export const letterOf = (index: number): string => String.fromCharCode("a".charCodeAt(0) + index);

export const titleOfCase = ({ name }: { name: string }, index: number): string => `(${letterOf(index)}) ${name}`;

function usualView({ cases, robots }: ComparisonContent): ComparisonView {
  const { fewest } = edgesIn(cases);
  const widest = ratioName(1, fewest);
  const own: CaseQuantity[] = cases.some((one) => shownAttempt(one) || (shownQuestion(one) && isAnswered(one)))
    ? ["loss"]
    : [];
  const columns: CaseQuantity[] = ["R1", "R2", `R${fewest}`, widest, worstOf(widest), ...own];
  return { fleets: [robots], overlay: null, columns, part: null, panes: "Both", speed: 1, loop: false };
}

export const viewOf = (content: ComparisonContent): ComparisonView => ({ ...usualView(content), ...content.view });

export function withView(
  { view: old, ...rest }: ComparisonContent,
  change: Partial<ComparisonView>,
): ComparisonContent {
  const content = { ...rest, robots: change.fleets?.[0] ?? rest.robots };
  const usual = usualView(content);
  const unusual = Object.entries({ ...old, ...change }).filter(
    ([key, value]) => !isSame(value, usual[key as keyof ComparisonView]),
  );
  return unusual.length > 0 ? { ...content, view: Object.fromEntries(unusual) } : content;
}

/** Without whatever its cases no longer have: a fleet, a heat map, an edge or the baseline. */
export function fitComparison(content: ComparisonContent): ComparisonContent {
  const { cases, baseline, heat } = content;
  const { fewest, most } = edgesIn(cases);
  const { fleets, overlay } = viewOf(content);
  return withView(
    {
      ...content,
      baseline: baseline < cases.length ? baseline : 0,
      heat: fitHeat(heat, fewest),
    },
    {
      fleets: [...new Set(fleets.map((size) => Math.min(size, most)))],
      overlay: typeof overlay === "number" && overlay >= fewest ? "start" : overlay,
    },
  );
}

export const UNNAMED = "Comparison";

/** The name that a comparison has until the user gives it one. */
export const nameFor = (cases: readonly SessionContent[]): string =>
  cases.length < 2
    ? UNNAMED
    : cases.length > 3
      ? `${cases.length} cases`
      : cases.map(({ name }) => shorten(name, 24)).join(" vs ");

/** Beside a case more than this many times as wide, another would be a thumbnail. */
const WIDEST_RATIO = 2;

function isEven(cases: readonly Case[], scale: Scale): boolean {
  const widths = cases.map(({ shape }) => SIZES.diameter(shape) / SIZES[scale](shape));
  return Math.max(0, ...widths) <= WIDEST_RATIO * Math.min(...widths);
}

/** With further cases, as many as there is room for. If they are what makes some panel a thumbnail, the scale changes. */
export function withCases(content: ComparisonContent, added: readonly SessionContent[]): ComparisonContent {
  const cases = [...content.cases, ...added].slice(0, LIMITS.compared);
  const keepsScale = isEven(cases, content.scale) || !isEven(content.cases, content.scale);
  const evenScale = edgesIn(cases).most > 3 ? "diameter" : "side";
  return fitComparison({ ...content, cases, scale: keepsScale ? content.scale : evenScale });
}

export const comparisonOf = (cases: readonly SessionContent[]): ComparisonContent =>
  withCases({ name: nameFor(cases), cases: [], baseline: 0, scale: "saved", robots: 1, layers: [], heat: null }, cases);
