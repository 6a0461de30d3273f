// Each rule alone, against the same shape under the paper's rules.
import { lerp } from "../../shared/geometry/point.ts";
import { edgeNameIn } from "../../shared/geometry/polygon.ts";
import { ratioName } from "../../shared/problem/quantities.ts";
import { type Rules, whyNoWorstStart } from "../../shared/problem/rules.ts";
import { heading, report, timeOf } from "./report.ts";
import { built, skewed } from "./solver.ts";

const TURNS = 5;
/** Quick work is repeated for about this long, in milliseconds. */
const BATCH = 20;
const WARM_UP = 200;

type Work = (rules?: Rules) => unknown;

/** The least times of a few turns, in which the two alternate, so that a slow spell falls on both. */
function inTurns(work: Work, rules: Rules): { measured: number; baseline: number } {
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

export async function benchRules(): Promise<void> {
  const { field, fromPreset, namedPoint, regions, regularPolygon, solve, worstStart } = await built();
  for (const edges of [3, 5, 8]) {
    const shape = edges === 3 ? fromPreset("scalene") : skewed(regularPolygon(edges));
    const start = lerp(namedPoint(shape, "centroid"), namedPoint(shape, "a"), 0.2);
    const fleets = [...new Set([1, 2, 3, edges])];
    const ratios = [...new Set([ratioName(1, 2), ratioName(1, 3), ratioName(2, 3), ratioName(1, edges)])];
    const works: [name: string, atMost: number, Work][] = [
      ["solve", 4, (rules) => solve(shape, start, { rules })],
      ["field", 8, (rules) => ratios.map((ratio) => field(shape, ratio, { width: 400, height: 400, rules }))],
      ["regions", 8, (rules) => fleets.map((robots) => regions(shape, robots, { rules }))],
      ["worstStart", 10, (rules) => ratios.map((ratio) => worstStart(shape, ratio, { rules }))],
    ];
    const eachRule: Record<string, Rules> = {
      "round trips": { roundTrip: true },
      lines: { lines: true },
      "speeds 1, 0.5, 0.25": { speeds: [1, 0.5, 0.25] },
      "all edges but AB": { touch: shape.slice(1).map((_, i) => edgeNameIn(edges, i + 1)) },
    };
    heading(
      `Other rules, ${edges} edges: ${ratios.join(", ")} together, and fleets of ${fleets.join(", ")}; baseline: the paper's rules`,
    );
    for (const [name, atMost, work] of works)
      for (const [rule, rules] of Object.entries(eachRule))
        if (name !== "worstStart" || !whyNoWorstStart({ shape, rules }))
          report({ what: `\`${name}\`, ${rule}`, unit: "ms", ...inTurns(work, rules), atMost });
  }
}
