import fc from "fast-check";
import temml from "temml";
import { describe, expect, test } from "vitest";
import { demonstrate, statementNamed, statements } from "../../../main/paper/demonstrate.ts";
import { solverFor } from "../../../main/paper/solver.ts";
import { agrees, outcomeOf, standardTriangle } from "../../../shared/problem/statement.ts";
import { blend, radians, share, standard } from "../../support/cases.ts";

const ALL = statements();

test("every numbered statement of the paper is there, in order", () => {
  const numbers = Object.entries({ 2: 3, 3: 3, 4: 10, 5: 11, 6: 21, B: 5, E: 2 }).flatMap(([section, count]) =>
    Array.from({ length: count }, (_, i) => `${section}${/\d/.test(section) ? "." : ""}${i + 1}`),
  );
  expect(ALL.map(({ id }) => id)).toEqual(numbers);
  expect(ALL.filter(({ highlight }) => highlight)).toHaveLength(12);
  expect(["Lemma 5.2", "lem. 5.2", "5,2", " b2"].map((name) => statementNamed(name).id)).toEqual([
    "5.2",
    "5.2",
    "5.2",
    "B2",
  ]);
  expect(() => statementNamed("4.11")).toThrow(/no statement "4.11"/);
});

/** Shapes of every kind, crowded where the narrower hypotheses hold. */
const shapes = fc.tuple(share, share, fc.integer({ min: 0, max: 5 })).map(([u, v, kind]) => {
  const anyAcute = [5 + 85 * u, 90 - 85 * u * v];
  const [b, c] = [
    anyAcute,
    anyAcute,
    [3 + 80 * u, 3 + 80 * v],
    [61 + 26 * u, 61 + 26 * u],
    [52 + 15 * u, 45 + 15 * v],
    [45 + 15 * u, 40 + 12 * v],
  ][kind];
  return standard([180 - b - c, b, c])[0];
});

/** Solvers that are wrong, by a little or by a lot. */
function liars(apex) {
  const honest = solverFor(standardTriangle(apex));
  const scaled = (factor, only) => ({
    ...honest,
    cost: (letters, from) =>
      honest.cost(letters, from) * (!only || letters.length === only || letters === only ? factor : 1),
    route: (letters, from) => honest.route(letters, [from[0] * factor, from[1]]),
    makespan: (robots, from) => honest.makespan(robots, from) * (!only || robots === only ? factor : 1),
    worst: (...args) => ({ ...honest.worst(...args), lower: honest.worst(...args).lower * factor }),
  });
  return {
    slight: [
      solverFor(standardTriangle([apex[0] + 0.002, apex[1] + 0.003])),
      ...[1, 2, 3, null].map((only) => scaled(1.001, only)),
    ],
    gross: [1, 2, 3, "LRD", null].flatMap((only) => [scaled(0.2, only), scaled(5, only)]),
  };
}

describe.each(ALL)("$kind $id", (statement) => {
  const shown = demonstrate(statement);

  test("holds as it opens, and on seeded cases within its hypothesis", () => {
    expect(shown.outside).toEqual([]);
    expect(shown.checks.length).toBeGreaterThan(0);
    expect(shown.checks.filter((one) => !agrees(one))).toEqual([]);
    const formulas = [...statement.claim.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => tex);
    for (const tex of [...formulas, ...shown.checks.flatMap(({ solver, paper }) => [solver.name, paper.name])])
      temml.renderToString(tex, { throwOnError: true });

    let within = 0;
    const cases = fc.sample(fc.tuple(shapes, share, share, share), 60);
    for (const [i, [other, ...weights]] of cases.entries()) {
      // Some hypotheses allow one shape alone, or few starts.
      const apex = i % 4 === 0 ? statement.apex : other;
      const near = blend(standardTriangle(apex), weights);
      const start = i % 8 === 0 ? statement.start.map((x, k) => x + 0.05 * (near[k] - x)) : near;
      const result = demonstrate({ id: statement.id, apex, start });
      if (result.outside.length > 0) continue;
      expect(
        result.checks.filter((one) => !agrees(one)),
        JSON.stringify({ apex, start }),
      ).toEqual([]);
      if (++within === 12) break;
    }
    expect(within).toBeGreaterThanOrEqual(6);
  });

  test("is reported false when the solver is wrong", () => {
    const { slight, gross } = liars(statement.apex);
    const caught = (solvers, i) => solvers.some((solver) => !agrees(demonstrate(statement, solver).checks[i]));
    for (const [i, { relation, solver, logical }] of shown.checks.entries()) {
      // A plot's extreme is of the formula alone.
      if (shown.plot && i > 0) continue;
      expect(caught(relation === "=" && !logical ? slight : gross, i), solver.name).toBe(true);
    }
  });
});

test("leaving a hypothesis is said, and is no disagreement", () => {
  const result = demonstrate({ id: "5.2", apex: standard([40, 80, 60])[0], start: [0.5, 0.1] });
  expect(result.outside).toEqual(["A is not the largest angle"]);
  expect(result.checks.map(agrees)).toEqual([false]);
  expect(outcomeOf(result)).toBe("outside");
  expect(outcomeOf({ ...result, outside: [] })).toBe("differ");
});

test("Observation 5.5 as printed fails where its note says", () => {
  const [a, b, c] = [85, 68, 27].map(radians);
  const { sin, cos } = Math;
  const bound = (sin(1.5 * a) * sin(c / 2)) ** 2 / (3 - 2 * cos(b + c) + 2 * cos(b) - 2 * cos(c));
  expect((cos(2 * c) * cos((b + c) / 2)) ** 2).toBeGreaterThan(bound);
  const [only] = demonstrate({ id: "5.5", apex: standard([85, 68, 27])[0], start: [0.5, 0.1] }).checks;
  expect(only.solver.value).toBe(1);
});
