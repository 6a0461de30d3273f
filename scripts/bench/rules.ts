// Each rule alone, against the same shape under the paper's rules.
import { lerp } from "../../shared/geometry/point.ts";
import { edgeNameIn } from "../../shared/geometry/polygon.ts";
import { least } from "../../shared/geometry/sequence.ts";
import { ratioName } from "../../shared/problem/quantities.ts";
import { type Rules, whyNoWorstStart } from "../../shared/problem/rules.ts";
import { heading, report, type Turn, timeOf } from "./report.ts";
import { built, skewed } from "./solver.ts";

const TURNS = 5;
/** Quick work is repeated for about this long, in milliseconds. */
const BATCH = 20;
const WARM_UP = 200;

type Work = (rules?: Rules) => unknown;

/** The least times of a few turns, in which the two alternate, so that a slow spell falls on both. */
function inTurns(work: Work, rules: Rules): Turn {
  const timer = (own?: Rules): (() => number) => {
    // The first calls under a rule run code that has not been compiled yet.
    for (const until = performance.now() + WARM_UP; performance.now() < until; ) work(own);
    const count = Math.ceil(BATCH / timeOf(() => work(own), 3));
    function batch(): void {
      for (let i = 0; i < count; i++) work(own);
    }
    return () => timeOf(batch, 1) / count;
  };
  const [measure, baseline] = [timer(rules), timer()];
  const turns = Array.from({ length: TURNS }, () => [measure(), baseline()] as const);
  return { measured: Math.min(...turns.map(([own]) => own)), baseline: Math.min(...turns.map(([, papers]) => papers)) };
}

/** Reports some fleets or ratios together, and the one that compares worst, which the sum could hide. */
function reportParts(what: string, atMost: number, parts: [name: string, Work][], rules: Rules): void {
  const turns = parts.map(([name, work]) => ({ name, ...inTurns(work, rules) }));
  const total = (key: keyof Turn): number => turns.reduce((sum, turn) => sum + turn[key], 0);
  report({ what, unit: "ms", measured: total("measured"), baseline: total("baseline"), atMost });
  const { name, ...worst } = least(turns, ({ measured, baseline }) => baseline / measured);
  if (parts.length > 1) report({ what: `the same, ${name} alone`, unit: "ms", ...worst, atMost });
}

export async function benchRules(): Promise<void> {
  const { field, fromAngles, fromPreset, namedPoint, regions, regularPolygon, solve, worstStart } = await built();
  const shapes = {
    "an acute triangle": fromPreset("scalene"),
    "an obtuse triangle": fromAngles([17, 12]),
    "5 edges": skewed(regularPolygon(5)),
    "8 edges": skewed(regularPolygon(8)),
  };
  for (const [title, shape] of Object.entries(shapes)) {
    const edges = shape.length;
    const start = lerp(namedPoint(shape, "centroid"), namedPoint(shape, "a"), 0.2);
    const fleets = [...new Set([1, 2, 3, edges])];
    const ratios = [
      ...new Set([ratioName(1, 2), ratioName(1, 3), ratioName(2, 3), ratioName(1, edges), ratioName(edges - 1, edges)]),
    ];
    const works: [name: string, atMost: number, parts: [name: string, Work][]][] = [
      ["solve", 4, [["every fleet", (rules) => solve(shape, start, { rules })]]],
      ["field", 8, ratios.map((ratio) => [ratio, (rules) => field(shape, ratio, { width: 400, height: 400, rules })])],
      ["regions", 8, fleets.map((robots) => [`R${robots}`, (rules) => regions(shape, robots, { rules })])],
      ["worstStart", 10, ratios.map((ratio) => [ratio, (rules) => worstStart(shape, ratio, { rules })])],
    ];
    const eachRule: Record<string, Rules> = {
      "round trips": { roundTrip: true },
      lines: { lines: true },
      "speeds 1, 0.5, 0.25": { speeds: [1, 0.5, 0.25] },
      "all edges but AB": { touch: shape.slice(1).map((_, i) => edgeNameIn(edges, i + 1)) },
    };
    heading(
      `Other rules, ${title}: ${ratios.join(", ")} together, and fleets of ${fleets.join(", ")}; baseline: the paper's rules`,
    );
    for (const [name, atMost, parts] of works)
      for (const [rule, rules] of Object.entries(eachRule))
        if (name !== "worstStart" || !whyNoWorstStart({ shape, rules }))
          reportParts(`\`${name}\`, ${rule}`, atMost, parts, rules);
  }
}
