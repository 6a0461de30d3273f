// Triangles and starts for property tests, and comparisons of numbers. None of it uses the product's geometry.
import fc from "fast-check";
import { expect } from "vitest";

export const lacks = (...tools) => tools.some((tool) => process.env.TEST_WITHOUT?.split(" ").includes(tool));

/** The slowest tests of faults run only with --all. */
export const QUICK = !process.env.TEST_ALL;

/** How many random cases a property gets: so many with --all, and otherwise the first fifth of them. */
export const runs = (all) => (QUICK ? Math.ceil(all / 5) : all);

export const radians = (degrees) => (degrees * Math.PI) / 180;
export const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
export const longest = (t) => Math.max(gap(t[0], t[1]), gap(t[1], t[2]), gap(t[2], t[0]));
export const between = (p, q, share = 0.5) => [p[0] + (q[0] - p[0]) * share, p[1] + (q[1] - p[1]) * share];
export const blend = (t, weights) =>
  [0, 1].map((axis) => t.reduce((sum, p, i) => sum + p[axis] * weights[i], 0) / weights.reduce((x, y) => x + y));
export const incenterOf = (t) => blend(t, [gap(t[1], t[2]), gap(t[2], t[0]), gap(t[0], t[1])]);
export const areaOf = (ring) =>
  ring.reduce((sum, p, i) => {
    const q = ring[(i + 1) % ring.length];
    return sum + ((p[0] - ring[0][0]) * (q[1] - ring[0][1]) - (p[1] - ring[0][1]) * (q[0] - ring[0][0])) / 2;
  }, 0);

export function footOn([p, q], x) {
  return between(p, q, ((x[0] - p[0]) * (q[0] - p[0]) + (x[1] - p[1]) * (q[1] - p[1])) / gap(p, q) ** 2);
}
export const mirrorIn = (line, x) => between(x, footOn(line, x), 2);

export function meet([p, q], [r, s]) {
  const [before, after] = [areaOf([r, s, p]), areaOf([r, s, q])];
  return between(p, q, before / (before - after));
}

/** B = (0, 0), C = (1, 0), A above. */
export function standard([a, b, c]) {
  const side = Math.sin(radians(c)) / Math.sin(radians(Math.min(a, b + c)));
  return [
    [side * Math.cos(radians(b)), side * Math.sin(radians(b))],
    [0, 0],
    [1, 0],
  ];
}

export const share = fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((n) => n / 1e6);

/** Every kind of shape, down to a smallest angle of `thinnest` degrees, in any order. */
export const angles = (thinnest = 0.001) =>
  fc
    .tuple(
      fc.oneof(
        share.map((u) => thinnest + u * (60 - thinnest)),
        share.map((u) => thinnest * (10 / thinnest) ** u),
        fc.constantFrom(15, 30, 45, 60),
      ),
      share,
      fc.constantFrom("any", "any", "any", "right", "isosceles", "flat"),
    )
    .chain(([c, u, kind]) => {
      const b = { any: c + u * (180 - 3 * c), right: 90, isosceles: (180 - c) / 2, flat: c }[kind];
      return fc.shuffledSubarray([180 - b - c, b, c], { minLength: 3 });
    });

export const motion = fc.tuple(share, share, share, fc.boolean()).map(([turn, dx, dy, mirrored]) => (p) => {
  const [x, y, cos, sin] = [mirrored ? -p[0] : p[0], p[1], Math.cos(7 * turn), Math.sin(7 * turn)];
  return [x * cos - y * sin + dx, x * sin + y * cos - dy];
});

export const triangles = (thinnest) =>
  fc.tuple(angles(thinnest), motion).map(([shape, move]) => standard(shape).map(move));

/** Inside, crowded towards the corners, on edges and on vertices. */
export const weights = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: share },
      { weight: 1, arbitrary: share.map((u) => u ** 10) },
      { weight: 1, arbitrary: fc.constant(0) },
    ),
    { minLength: 3, maxLength: 3 },
  )
  .filter((w) => w.some(Boolean));

export const cases = (thinnest) =>
  fc.tuple(triangles(thinnest), weights).map(([triangle, w]) => ({ triangle, start: blend(triangle, w) }));

export function expectClose(actual, expected, relative = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected),
  );
}

export const makespansOf = ({ fleets }) => ({ R1: fleets[0].makespan, R2: fleets[1].makespan, R3: fleets[2].makespan });
export const ratioOf = (times, ratio) => times[ratio.slice(0, 2)] / times[ratio.slice(3)];

/** The paper's closed form for R1/R3 from the incenter of a non-obtuse triangle. */
export function incenterRatio(shape) {
  const [a, b, c] = [...shape].sort((p, q) => q - p).map((angle) => Math.cos(radians(angle)));
  return Math.sqrt(4 + (4 * b + 4 * c + 2) / (1 - a));
}
