import fc from "fast-check";
import temml from "temml";
import { describe, expect, test } from "vitest";
import { demonstrate, statementNamed, statements } from "../../../main/paper/demonstrate.ts";
import { solverFor } from "../../../main/paper/solver.ts";
import { distance } from "../../../shared/geometry/point.ts";
import { agrees, outcomeOf, standardTriangle } from "../../../shared/problem/statement.ts";
import { partsNamedIn } from "../../../shared/scene/layers/named-parts.ts";
import { blend, QUICK, radians, runs, share, standard } from "../../support/cases.ts";

const ALL = statements();

test("every numbered statement of the paper is there, in order", () => {
  const numbers = Object.entries({ 2: 3, 3: 3, 4: 10, 5: 11, 6: 21, B: 5, E: 2, F: 6 }).flatMap(([section, count]) =>
    Array.from({ length: count }, (_, i) => `${section}${/\d/.test(section) ? "." : ""}${i + 1}`),
  );
  expect(ALL.map(({ id }) => id)).toEqual(numbers);
  expect(ALL.filter(({ highlight }) => highlight)).toHaveLength(15);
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
function liars({ apex, rules }) {
  const honest = solverFor(standardTriangle(apex), rules);
  const scaled = (factor, only, inner = honest) => ({
    ...inner,
    cost: (letters, from) =>
      inner.cost(letters, from) * (!only || letters.length === only || letters === only ? factor : 1),
    route: (letters, from) => inner.route(letters, [from[0] * factor, from[1]]),
    makespan: (robots, from) => inner.makespan(robots, from) * (!only || robots === only ? factor : 1),
    worst(ratio) {
      const { lower, upper, ...rest } = inner.worst(ratio);
      return { ...rest, lower: lower * factor, upper: upper * factor };
    },
    in: (triangle) => scaled(factor, only, inner.in(triangle)),
  });
  return {
    slight: [
      solverFor(standardTriangle([apex[0] + 0.002, apex[1] + 0.003]), rules),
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
    const prose = [statement.claim, statement.proof, ...shown.checks.map(({ says }) => says)].join(" ");
    const formulas = [...prose.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => tex);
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
      if (++within === (QUICK ? 6 : 12)) break;
    }
    expect(within).toBeGreaterThanOrEqual(6);
  });

  test("is never reported false, wherever its apex is dragged", () => {
    const heights = [0.02, 0.1, 0.3, 0.5, 0.6, 0.8, 1, 3, 10, 24, 27, 30];
    const dragged = heights.flatMap((y) => [-3, -0.01, 0, 0.02, 0.3, 0.5, 0.7, 1, 4].map((x) => [x, y]));
    const corners = [1, 45, 60, 72, 89].flatMap((b) => [1, 18, 45, 89].map((c) => standard([180 - b - c, b, c])[0]));
    const apexes = shown.plot ? corners : dragged;
    for (const apex of QUICK ? fc.sample(fc.constantFrom(...apexes), shown.plot ? 2 : 5) : apexes) {
      const result = demonstrate({ id: statement.id, apex, start: blend(standardTriangle(apex), [3, 1, 1.2]) });
      expect(outcomeOf(result), JSON.stringify([apex, result.checks])).not.toBe("differ");
    }
  });

  test("has a proof of two to four sentences, whose lines and areas are in its figure", () => {
    expect(statement.proof.match(/\.(?: |$)/g).length).toSatisfy((count) => count >= 2 && count <= 4);
    for (const [, word] of shown.plot ? [] : statement.proof.matchAll(/\$((?:[A-Z]'*){2,})\$/g))
      expect(partsNamedIn(word, shown).paths, word).toHaveLength(1);
  });

  test("is reported false when the solver is wrong", () => {
    const { slight, gross } = liars(statement);
    const caught = (solvers, i) => solvers.some((solver) => !agrees(demonstrate(statement, solver).checks[i]));
    for (const [i, { relation, solver, logical, plotted }] of shown.checks.entries()) {
      if (plotted) continue;
      expect(caught(relation === "=" && !logical ? slight : gross, i), solver.name).toBe(true);
    }
  });
});

test("the proofs link to statements that exist, never in a circle, and from Theorem 6.1 down to Observation 3.1", () => {
  function below(id, above = []) {
    expect(above).not.toContain(id);
    const { uses } = ALL.find((one) => one.id === id);
    for (const used of uses) expect(ALL.find((one) => one.id === used).usedBy).toContain(id);
    return uses.flatMap((used) => [used, ...below(used, [...above, id])]);
  }
  for (const { id } of ALL) below(id);
  expect(below("6.1")).toContain("3.1");
});

test.each(["6.1", "6.9", "6.14", "6.16", "6.20", "B2", "B3", "B4", "B5", "E1", "E2", "F3", "F4", "F5", "F6"])(
  "%s is not confirmed by an enclosure that leaves room above its bound",
  (id) => {
    const statement = statementNamed(id);
    const honest = solverFor(standardTriangle(statement.apex), statement.rules);
    const vague = { ...honest, worst: (ratio) => ({ ...honest.worst(ratio), upper: 99 }) };
    expect(outcomeOf(demonstrate(statement, vague))).toBe("differ");
  },
);

test.each(["6.16", "B4"])("the search behind %s does not assume its bound of 3", (id) => {
  const { cells, upper } = solverFor(standardTriangle(statementNamed(id).apex)).worst("R1/R2");
  expect([cells > 0, upper > 3]).toEqual([true, true]);
});

test.each(["5.4", "5.6"])("the solver's values in %s follow the triangle", (id) => {
  const values = (angles) =>
    demonstrate({ id, apex: standard(angles)[0], start: [0.5, 0.1] }).checks.filter(({ plotted }) => !plotted);
  const other = values([70, 60, 50]);
  for (const [i, { solver }] of values([76, 58, 46]).entries())
    expect(solver.value).not.toBeCloseTo(other[i].solver.value, 3);
});

test.each(["E1", "E2"])("the construction of %s bounds the ratio from every start", (id) => {
  fc.assert(
    fc.property(share, share, fc.tuple(share, share, share), (u, v, weights) => {
      const a = 60 + (id === "E1" ? 118 : 30) * u;
      const least = Math.max(0.5, 180 - 2 * a);
      const c = least + (180 - a - 2 * least) * v;
      const triangle = standard([a, 180 - a - c, c]);
      // The search is the same from every start, and is checked elsewhere.
      const solver = { ...solverFor(triangle), worst: () => ({}) };
      const { checks } = demonstrate({ id, apex: triangle[0], start: blend(triangle, weights) }, solver);
      expect(checks.slice(0, -1).filter((one) => !agrees(one))).toEqual([]);
    }),
    { numRuns: runs(1500) },
  );
});

describe("the steps of the proofs on round trips", () => {
  const nonObtuse = fc.tuple(share, share).map(([u, v]) => {
    const a = 60 + 30 * u;
    const least = Math.max(0.5, 180 - 2 * a);
    const c = least + ((180 - a) / 2 - least) * v;
    return [a, 180 - a - c, c];
  });
  /** The search is the same from every start, and is checked elsewhere. */
  function marksOf(id, angles, weights = [1, 1, 1]) {
    const triangle = standard(angles);
    const solver = { ...solverFor(triangle, { roundTrip: true }), worst: () => ({ attainedAt: ["incenter"] }) };
    const { marks, checks, analysis } = demonstrate({ id, apex: triangle[0], start: blend(triangle, weights) }, solver);
    const named = Object.fromEntries(marks.map(({ name, at }) => [name, at]));
    return { ...named, A: triangle[0], start: analysis.solution.start, checks };
  }

  test("three flips move a start by F1's bound", () => {
    fc.assert(
      fc.property(nonObtuse, fc.tuple(share, share, share), (angles, weights) => {
        const { start, "P′": image, checks } = marksOf("F1", angles, weights);
        expect(distance(start, image)).toBeCloseTo(checks[0].paper.value, 9);
        expect(checks.filter((one) => !agrees(one))).toEqual([]);
      }),
      { numRuns: runs(500) },
    );
  });

  test("F5's segment crosses AB within one inradius of the incircle's touch, and at A in the right isosceles", () => {
    fc.assert(
      fc.property(nonObtuse, (angles) => {
        const { start, X, checks } = marksOf("F5", angles);
        const r = start[1];
        expect(distance(start, X)).toBeLessThanOrEqual(Math.SQRT2 * r + 1e-12);
        expect(checks[0].paper.value).toBeCloseTo(2 * r * checks[1].paper.value, 9);
        expect(agrees(checks[0])).toBe(true);
      }),
      { numRuns: runs(500) },
    );
    const { A, X } = marksOf("F5", [90, 45, 45]);
    expect(distance(A, X)).toBeCloseTo(0, 12);
  });
});

test("a formula lights the points and lines that it names, and nothing for a symbol", () => {
  const shown = demonstrate(statementNamed("3.3"));
  const sizes = (tex) => partsNamedIn(tex, shown).paths.map(({ length }) => length);
  expect(["d(P,B'C')", "R_3", "T_A", "\\langle P,E,H,G\\rangle", "ABC"].map(sizes)).toEqual([[1, 2], [], [], [4], [4]]);
  expect(partsNamedIn("\\zeta", shown).lines).toHaveLength(1);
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
