// The paper's statements in order, and each of them worked out in a triangle.

import { InputError, quote } from "../../shared/errors.ts";
import { fromAngles } from "../../shared/geometry/construct.ts";
import { NAMED_POINTS } from "../../shared/geometry/named-points.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { nearestInside } from "../../shared/geometry/polygon.ts";
import { altitudeFoot, incenter } from "../../shared/geometry/triangle.ts";
import { requireTriangle } from "../../shared/geometry/validate.ts";
import { optimalFor } from "../../shared/problem/analysis.ts";
import { THEOREMS } from "../../shared/problem/paper.ts";
import { ratioNamed } from "../../shared/problem/quantities.ts";
import {
  type Demonstration,
  LINK,
  type Mark,
  type Statement,
  standardTriangle,
} from "../../shared/problem/statement.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { solve } from "../solver/routes/solve.ts";
import { type Claim, playOfRoutes } from "./claim.ts";
import { PROOFS } from "./proofs.ts";
import { type Setting, settingOf } from "./setting.ts";
import { type Solver, solverFor } from "./solver.ts";
import { BEYOND } from "./statements/beyond.ts";
import { BOUNDS } from "./statements/bounds.ts";
import { CLOSED_FORMS } from "./statements/closed-forms.ts";
import { EXTREMES } from "./statements/extremes.ts";
import { LOCUS } from "./statements/locus.ts";
import { REGIONS } from "./statements/regions.ts";
import { ON_ROUND_TRIPS } from "./statements/round-trips.ts";
import { SPECIAL_STARTS } from "./statements/special-starts.ts";
import { VISITS } from "./statements/visits.ts";

const CLAIMS: Claim[] = [
  ...[...VISITS, ...REGIONS, ...SPECIAL_STARTS, ...LOCUS, ...BOUNDS, ...EXTREMES].sort((p, q) =>
    p.id.localeCompare(q.id, "en", { numeric: true }),
  ),
  ...BEYOND,
  ...CLOSED_FORMS,
  ...ON_ROUND_TRIPS,
];

const linksIn = (id: string): string[] => [...new Set(PROOFS[id]?.split(LINK).filter((_, i) => i % 2 === 1))];

/** The tolerance of a thumbnail's regions, as a fraction of the longest side. It is under half a pixel. */
const THUMBNAIL_TOLERANCE = 2e-3;

/** A highlight shows some regions, two fleets racing from the worst start, or else one robot from the altitude's foot. */
function previewOf({ angles, start, regionsOf, rules }: Claim): Statement["preview"] {
  const triangle = fromAngles(angles);
  if (regionsOf) return { fleets: [], regions: regionMap(triangle, regionsOf, { tolerance: THUMBNAIL_TOLERANCE }) };
  const ratio = TRIANGLE_RATIOS.find((one) => one === start);
  const from = ratio ? NAMED_POINTS[THEOREMS[ratio].start].locate(triangle) : altitudeFoot(triangle, 0);
  const sizes = ratio ? Object.values(ratioNamed(ratio)) : [1];
  const racing = solve(triangle, from, { rules }).fleets.filter(({ robots }) => sizes.includes(robots));
  return { fleets: racing.map(({ routes }) => routes.map(({ path }) => path)) };
}

function statementOf(claim: Claim): Statement {
  const { angles, start, given: _given, show: _show, regionsOf: _regionsOf, ...text } = claim;
  const triangle = fromAngles(angles);
  return {
    ...text,
    proof: PROOFS[claim.id] ?? "",
    uses: linksIn(claim.id),
    usedBy: CLAIMS.map(({ id }) => id).filter((id) => linksIn(id).includes(claim.id)),
    apex: triangle[0],
    start: start && typeof start !== "string" ? start : incenter(triangle),
    ...(claim.highlight && { preview: previewOf(claim) }),
  };
}

export const statements = (): Statement[] => CLAIMS.map(statementOf);

/** "4.9", "Lemma 4.9" and "b2" all name one. */
function claimNamed(name: string): Claim {
  const id = name
    .trim()
    .replace(/^\p{L}{3,}\.?\s*/u, "")
    .replace(",", ".")
    .toUpperCase();
  const claim = CLAIMS.find((one) => one.id === id);
  if (claim) return claim;
  throw new InputError(
    `There is no statement ${quote(name)}. They are 2.1–2.3, 3.1–3.3, 4.1–4.10, 5.1–5.11, 6.1–6.21, B1–B5, E1, E2 and F1–F6.`,
  );
}

export const statementNamed = (name: string): Statement => statementOf(claimNamed(name));

/** A named point that is as bad as any is shown in preference to another on the same ridge. */
function startOf({ start }: Claim, setting: Setting, solver: Solver): [name: string | null, at: Point] {
  if (start === "I" || start === "T") return [start, nearestInside(setting.triangle, setting[start])];
  if (typeof start !== "string") return [start && "P", setting.P];
  const worst = solver.worst(start);
  const [name] = worst.attainedAt;
  return name ? [NAMED_POINTS[name].symbol ?? "", NAMED_POINTS[name].locate(setting.triangle)] : ["worst", worst.start];
}

const isDrawable = (mark: Mark): boolean => !JSON.stringify(mark).includes("null");

export function demonstrate(
  { id, apex, start }: Pick<Statement, "id" | "apex" | "start">,
  solver: Solver = solverFor(requireTriangle(standardTriangle(apex)), claimNamed(id).rules),
): Demonstration {
  const claim = claimNamed(id);
  const triangle = standardTriangle(apex);
  const setting = settingOf(triangle, nearestInside(triangle, start));
  const [startName, at] = startOf(claim, setting, solver);
  const analysis = analyse(triangle, at, claim.rules);
  const { plays = [playOfRoutes("", [])], marks, ...shown } = claim.show(setting, solver);
  return {
    ...shown,
    id: claim.id,
    shape: triangle,
    analysis,
    startName,
    plays: plays.flatMap((play) =>
      typeof play === "number"
        ? optimalFor(analysis, play)
        : typeof play === "string"
          ? (analysis.rivals?.[play] ?? [])
          : play,
    ),
    marks: marks.filter(isDrawable),
    outside: claim.given.filter(([holds]) => !holds(setting)).map(([, otherwise]) => otherwise),
  };
}
