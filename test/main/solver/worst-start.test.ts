import fc from "fast-check";
import { expect, test } from "vitest";
import { field, solve, worstStart } from "../../../main/index.ts";
import { recognise } from "../../../shared/problem/paper.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { expectClose, incenterOf, ratioOf, standard, triangles } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";

const KNOWN = [
  [
    [60, 60, 60],
    [4, 2, 2.5],
  ],
  [
    [90, 45, 45],
    [3.414213562, Math.SQRT2, 3],
  ],
  [
    [75, 60, 45],
    [3.634955501, 1.642679632, 2.866025404],
  ],
  [
    [1, 89.5, 89.5],
    [3.176069741, 1.420424837, 2.999847695],
  ],
  [
    [120, 40, 20],
    [3.143559369, 1.154700538, 3],
  ],
];
/** The known values are given to nine decimals. */
const PRINTED = 5e-10;

test.each(KNOWN)("encloses the known maxima of %j, with and without seeds", (shape, maxima) => {
  for (const options of [{}, { seeds: false }, { tolerance: 1e-9 }, { tolerance: 1e-9, seeds: false }]) {
    TRIANGLE_RATIOS.forEach((ratio, i) => {
      const { lower, upper, limit } = worstStart(standard(shape), ratio, options);
      expect(limit).toBeNull();
      expect(upper - lower).toBeLessThanOrEqual(options.tolerance ?? 1e-6);
      expect(lower).toBeLessThanOrEqual(maxima[i] + PRINTED);
      expect(upper).toBeGreaterThanOrEqual(maxima[i] - PRINTED);
    });
  }
});

test("lower is the ratio at the start, and neither a grid nor an unseeded search beats upper", () => {
  fc.assert(
    fc.property(triangles(), fc.constantFrom(...TRIANGLE_RATIOS), (triangle, ratio) => {
      const [seeded, blind] = [worstStart(triangle, ratio), worstStart(triangle, ratio, { seeds: false })];
      const sampled = field(triangle, ratio, { width: 120, height: 120 }).values.reduce(
        (most, value) => Math.max(most, value || 0),
        0,
      );
      for (const { start, lower, upper } of [seeded, blind]) {
        expect(solve(triangle, start).ratios[ratio]).toBe(lower);
        expectClose(lower, ratioOf(direct(triangle, start), ratio));
        expect(upper - lower).toBeLessThanOrEqual(1e-6);
        expect(Math.max(sampled, seeded.lower, blind.lower)).toBeLessThanOrEqual(upper + 1e-9);
      }
    }),
  );
});

test("a work limit gives a wider enclosure that is still true, and says so", () => {
  for (const maxCells of [1, 5, 20, 100]) {
    const { lower, upper, limit, cells } = worstStart(standard([75, 60, 45]), "R1/R3", { seeds: false, maxCells });
    expect(limit).toBe("work");
    expect(cells).toBeLessThanOrEqual(maxCells);
    expect(lower).toBeLessThan(3.634955501);
    expect(upper).toBeGreaterThan(3.634955501);
  }
});

test("a gap that rounding does not allow is reported as such", () => {
  const { lower, upper, limit } = worstStart(standard([60, 60, 60]), "R1/R3", { tolerance: 1e-15 });
  expect(limit).toBe("rounding");
  expect(upper).toBeGreaterThanOrEqual(4);
  expectClose(lower, 4, 1e-14);
});

test("the plateau of R2/R3 in a flat triangle does not exhaust the search", () => {
  const { lower, limit, cells } = worstStart(standard([179.98, 0.01, 0.01]), "R2/R3");
  expect(limit).toBeNull();
  expect(cells).toBeLessThan(50_000);
  expectClose(lower, 1 / Math.sin((179.98 * Math.PI) / 360));
});

function symbolOf(shape, ratio) {
  const { lower, upper } = worstStart(standard(shape), ratio);
  return recognise(ratio, { lower, upper }, standard(shape))?.text ?? null;
}

test("a value that is only near a constant is given by its formula", () => {
  const shape = (a) => [a, (2 * (180 - a)) / 3, (180 - a) / 3];
  const atIncenter = (a) => ratioOf(direct(standard(shape(a)), incenterOf(standard(shape(a)))), "R1/R3");
  let [low, high] = [116, 117];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    [low, high] = atIncenter(middle) > Math.sqrt(10) ? [middle, high] : [low, middle];
  }
  expect(low).toBeCloseTo(116.68365, 5);
  expect(symbolOf(shape(high), "R1/R3")).toMatch(/^√\(4 \+/);
  expect(symbolOf([89.999, 45.0005, 45.0005], "R1/R2")).toBe("2 − cos 2A");
  expect(symbolOf([60.00000001, 60, 59.99999999], "R2/R3")).toBe("1/sin(A/2)");
  expect(symbolOf([90, 45.001, 44.999], "R1/R3")).toMatch(/^√\(4 \+/);
  expect(symbolOf([90, 45, 45], "R1/R3")).toBe("2 + √2");
  expect(atIncenter(low - 0.004) - Math.sqrt(10)).toSatisfy((excess) => excess > 1e-5 && excess < 5e-5);
  expect(symbolOf(shape(low - 0.004), "R1/R3")).toMatch(/^√\(4 \+/);
});

test("names the point that attains the maximum, and recognises closed forms", () => {
  const found = (shape, ratio) => worstStart(standard(shape), ratio, { seeds: false });
  expect(found([75, 60, 45], "R1/R3").attainedAt).toEqual(["incenter"]);
  expect(found([75, 60, 45], "R1/R2").attainedAt).toEqual(["altitude-midpoint"]);
  expect(symbolOf([90, 60, 30], "R2/R3")).toBe("√2");
  expect(symbolOf([60, 60, 60], "R1/R2")).toBe("5/2");
  expect(symbolOf([60, 75, 45], "R1/R3")).toBe("√(4 + csc²(B/2) + 4 csc(B/2) cos((A − C)/2))");
  expect(symbolOf([0.001, 89.9995, 89.9995], "R1/R3")).toMatch(/^√\(4 \+/);
  expect(recognise("R2/R3", { lower: 1.5, upper: 1.6 }, standard([60, 60, 60]))).toBeNull();
});

test("bad arguments are refused", () => {
  const triangle = standard([60, 60, 60]);
  expect(() => worstStart(triangle, "R3/R1")).toThrow(/Unknown ratio/);
  for (const tolerance of [0, -1, Number.NaN, "1"])
    expect(() => worstStart(triangle, "R1/R3", { tolerance })).toThrow(/tolerance/);
});
