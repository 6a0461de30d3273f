import { least } from "../../../shared/geometry/sequence.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import type { Effects } from "../../../shared/problem/rules.ts";

/**
 * An upper bound on a ratio for every shape. A robot can walk several routes in turn, coming back from all but the longest, so
 * under the paper's rules R1/R2 ≤ 3 and R1/R3 ≤ 5. Round trips need no coming back.
 */
export function ceilingOf({ over, under }: Compared, { returns, speeds, counted }: Effects): number {
  const fastest = (robots: number): number[] =>
    speeds
      .slice(0, robots)
      .sort((p, q) => q - p)
      .slice(0, counted.length);
  // In the time that the larger fleet takes, each of its robots goes at most as far as its speed.
  const robots = fastest(over).map((speed) => ({ speed, length: 0 }));
  for (const route of fastest(under)) {
    const withRoute = (length: number): number => length + (length > 0 && !returns ? 2 : 1) * route;
    const robot = least(robots, ({ speed, length }) => withRoute(length) / speed);
    robot.length = withRoute(robot.length);
  }
  return Math.max(...robots.map(({ speed, length }) => length / speed));
}
