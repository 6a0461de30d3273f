import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { certify, regularPolygon, solve, worstStart } from "../../main/index.ts";
import * as checker from "../../shared/verify.ts";
import { runs } from "../support/cases.ts";
import { MALFORMED, PAIRS, square, UNPROVED, withValue } from "../support/forgeries.ts";
import { fileOf } from "../support/processes.ts";

const { verify } = checker;
const FORGERIES = [...MALFORMED, ...UNPROVED];
const refuses = (check, [path, value, reason]) => reason.test(check(withValue(square(), path, value)).reason ?? "");

/** A limit on steps that the square passes only in its arithmetic, and one that it passes only in its search for fast orders. */
function refusesLongWork({ verify: check, LIMITS }) {
  const usual = LIMITS.steps;
  const spent = [
    [5, withValue(square(), "lower", "2")],
    [100, withValue(square(), "atStart", {})],
  ].every(([steps, certificate]) => {
    LIMITS.steps = steps;
    return /steps/.test(check(certificate).reason);
  });
  LIMITS.steps = usual;
  return spent;
}

test("a certificate with no slack passes, with or without its upper half, and whatever else it holds", () => {
  const { upper: _, everywhere: _half, ...lowerAlone } = square();
  expect(verify({ ...lowerAlone, author: { any: null } })).toEqual({
    valid: true,
    claim: "In the polygon with vertices (0, 0), (2, 0), (2, 2), (0, 2), R3/R4 is at least 1 from the start (1, 1).",
  });
  expect(verify(withValue(square(), "atStart.slow", PAIRS)).valid).toBe(true);
  expect(verify(square()).claim).toMatch(/, and at most 2\.236\d+ from every start\.$/);
});

test("a start on the border and an idle robot are allowed, and corners that coincide are kept", () => {
  const onBorder = { ...square(), start: ["1", "2"], lower: "0.5" };
  const idle = { orders: [[0, 1, 2, 3], []], stops: [[["0", "0", "0", "0"], []]], slow: square().atStart.slow };
  // The first part is the point (2, 0) three times. It is not dropped for having no area.
  const doubled = { cut: { from: [0, "1"], to: [1, "0"] }, parts: [{}, square().everywhere] };
  expect(verify(onBorder).valid).toBe(true);
  expect(verify({ ...square(), lower: "0.1", atStart: idle }).valid).toBe(true);
  expect(verify({ ...square(), everywhere: doubled }).reason).toMatch(/^Cell everywhere\.0: it is not closed/);
});

describe.each([
  ["malformed", MALFORMED, true],
  ["unproved", UNPROVED, undefined],
])("%s", (_, forgeries, malformed) =>
  test.each(forgeries.map((forgery, i) => [i, forgery[0], () => forgery]))("%i: %s", (_i, _path, get) => {
    const [path, value, reason] = get();
    expect(verify(withValue(square(), path, value))).toEqual({
      valid: false,
      reason: expect.stringMatching(reason),
      malformed,
    });
  }),
);

test("long work is refused", () => expect(refusesLongWork(checker)).toBe(true));

test("deleting any one check lets a forgery through, or changes why it is refused", async () => {
  const source = readFileSync("shared/verify.ts", "utf8");
  const checks = [...source.matchAll(/(?<!function |\w)(?:need|expect|use|checkShare|checkEdges|checkShape)\(/g)];
  const others = [
    ["while (root * root < target) root++;", ""],
    ["for (const order of added) slow.delete(order);", ""],
    ["robot < rival;", "robot < rival - 1;"],
    ["atMost(first!, second!)", "atMost(second!, first!)"],
    ["atMost(longest, length)", "robot === 2"],
  ];
  const mutants = [
    ...checks.map(({ index }) => [
      source.slice(index, index + 70),
      `${source.slice(0, index)}false && ${source.slice(index)}`,
    ]),
    ...others.map(([from, to]) => [from, source.replace(from, to)]),
  ];
  expect(checks.length).toBeGreaterThan(35);
  const slanted = withValue(square(), "atStart.slow.0.directions.0", ["0.6", "-0.8"]);
  const survivors = [];
  for (const [what, text] of mutants) {
    const mutant = await import(pathToFileURL(fileOf(text, "mutant.mts")).href);
    const isCaught =
      [...FORGERIES].reverse().some((forgery) => !refuses(mutant.verify, forgery)) ||
      mutant.verify(slanted).valid ||
      !refusesLongWork(mutant);
    if (!isCaught) survivors.push(what);
  }
  expect([verify(slanted).valid, survivors]).toEqual([false, []]);
});

test("nothing makes it throw", () => {
  const endless = { cut: { from: [0, "0"], to: [1, "0"] } };
  endless.parts = [endless, endless];
  const throwing = Object.defineProperty({}, "format", { enumerable: true, get: () => expect.unreachable() });
  for (const given of [null, undefined, 7, "{}", [], throwing, { ...square(), everywhere: endless }])
    expect(verify(given)).toMatchObject({ valid: false, malformed: true });
});

const pathsIn = (value, path = "") =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, part]) => [path + key, ...pathsIn(part, `${path}${key}.`)])
    : [];

test("whatever is accepted after random changes is true of the solver's values", () => {
  const originals = [
    square(),
    certify(
      [
        [5, 20],
        [-3, 4],
        [-3, -4],
        [5, -20],
      ],
      "R2/R3",
      { tolerance: 0.05 },
    ),
    certify(regularPolygon(5), "R1/R3", { tolerance: 0.3 }),
    certify(
      [
        [0, 3],
        [4, 0],
        [0, 0],
      ],
      "R1/R2",
      { tolerance: 0.05 },
    ),
  ].map((certificate) => ({ certificate, paths: pathsIn(certificate) }));
  const changed = (value, by, junk) =>
    typeof value === "number"
      ? value + Math.sign(by)
      : /^-?\d/.test(value) && typeof value === "string"
        ? (Number(value) + by).toFixed(6)
        : Array.isArray(value) && by > 0
          ? value.toReversed()
          : by < -0.01
            ? undefined
            : junk;
  const amount = fc.constantFrom(-0.3, -0.03, -0.003, 0.003, 0.03, 0.3);
  const change = fc.tuple(fc.noBias(fc.nat()), fc.boolean(), amount, fc.jsonValue({ maxDepth: 1 }));
  const outcomes = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(...originals),
      fc.array(change, { minLength: 1, maxLength: 3 }),
      (original, changes) => {
        const forged = structuredClone(original.certificate);
        for (const [number, isOfClaim, by, junk] of changes) {
          const paths = original.paths.filter((path) => isOfClaim !== /^(atStart|everywhere)/.test(path));
          const path = paths[number % paths.length];
          const old = path
            .split(".")
            .reduce((part, key) => (typeof part === "object" ? part?.[key] : undefined), forged);
          if (old !== undefined) withValue(forged, path, changed(old, by, junk));
        }
        const { valid } = verify(forged);
        outcomes[valid]++;
        if (!valid) return;
        const shape = forged.shape.map((vertex) => vertex.map(Number));
        expect(solve(shape, forged.start.map(Number)).ratios[forged.ratio]).toBeGreaterThan(
          Number(forged.lower) - 1e-12,
        );
        if (forged.upper) expect(worstStart(shape, forged.ratio).lower).toBeLessThan(Number(forged.upper) + 1e-12);
      },
    ),
    { seed: 1, numRuns: runs(5000) },
  );
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(50);
});
