import { expect, test } from "vitest";
import { trivisit, trivisitJson } from "../../support/processes.ts";

test("a counterexample comes as JSON, and solve confirms it", () => {
  const found = trivisitJson(["conjecture", "R2 <= 2*R3", "--edges", "4", "--seed", "5"]);
  expect(Object.keys(found)).toEqual(["refuted", "shape", "start", "left", "right"]);
  const { fleets } = trivisitJson(["solve", "--vertices", found.shape.join(" "), "--start", String(found.start)]);
  expect([found.refuted, found.left, found.right]).toEqual([true, fleets[1].makespan, 2 * fleets[2].makespan]);
});

test("with none found the command succeeds, shows the closest case, and claims no proof", () => {
  const { status, stdout } = trivisit(["conjecture", "R1 ≤ R2 + 2·R3", "--edges", "3", "--largest-angle", "90"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/None found\. The search among triangles with angles of at most 90° is no proof/);
  expect(stdout).toMatch(/\(incenter\)\nleft +R1 = 1\.154701\nright +R2 \+ 2\*R3 = 1\.154701/);
});

test("one shape is searched under the rules that are given", () => {
  const args = ["conjecture", "R1 <= 3.5*R3", "--preset", "equilateral"];
  expect(trivisitJson(args).refuted).toBe(true);
  expect(trivisitJson([...args, "--round-trip"])).toMatchObject({ refuted: false, rules: { roundTrip: true } });
});

test.each([
  [["R1 <= R2"], "Say where to look"],
  [["R1 <= R2", "--edges", "4", "--regular", "4"], "Give one or the other"],
  [["R1 <= 2", "--edges", "4"], "scale differently"],
])("%j is refused", (args, reason) => {
  const { status, stderr } = trivisit(["conjecture", ...args]);
  expect(status).not.toBe(0);
  expect(stderr).toContain(reason);
});

test("an inequality may begin with a minus, and a mistyped option is still refused", () => {
  const shape = ["--vertices", "-1,0 1,0 0,1"];
  for (const words of [
    ["-R1 <= -R2", ...shape],
    [...shape, "-R1", "<=", "-R2"],
    [...shape, "--", "-R1<=-R2"],
  ])
    expect(trivisit(["conjecture", ...words]).stdout).toMatch(/^-R1 <= -R2\nNone found/);
  for (const flag of ["-r", "--line"])
    expect(trivisit(["conjecture", "R2 <= R1", ...shape, flag]).stderr).toContain(`unknown option '${flag}'`);
});
