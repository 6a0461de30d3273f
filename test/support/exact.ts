// The cost of a visit in 30-digit fixed-point arithmetic, by a method of its own: every way to bounce up to a vertex, or up to
// the last edge, is unfolded and made into a real route, and the shortest is kept.
const BITS = 100n;
export const ONE = 1n << BITS;
export const fixed = (x) => BigInt(Math.round(x * 2 ** 100));

export function root(n) {
  if (n === 0n) return 0n;
  const guess = BigInt(Math.ceil(Math.sqrt(Number(n))));
  const closer = (guess + n / guess) >> 1n;
  return (closer + n / closer) >> 1n;
}

export const length = (p, q) => root((p[0] - q[0]) ** 2n + (p[1] - q[1]) ** 2n);
export const along = ([p, q], t) => [p[0] + (((q[0] - p[0]) * t) >> BITS), p[1] + (((q[1] - p[1]) * t) >> BITS)];
export const clamped = (t) => (t < 0n ? 0n : t > ONE ? ONE : t);
export const shareOfFoot = ([[ax, ay], [bx, by]], [x, y]) =>
  (((x - ax) * (bx - ax) + (y - ay) * (by - ay)) << BITS) / ((bx - ax) ** 2n + (by - ay) ** 2n);
export const sideOf = ([[ax, ay], [bx, by]], [x, y]) => (bx - ax) * (y - ay) - (by - ay) * (x - ax);

const mirror = (edge, p) => along([p, along(edge, shareOfFoot(edge, p))], 2n * ONE);

/** The length of a route from `start` that bounces off these edges and makes for `end`. */
function bounced(edges, images, start, end) {
  let [at, total] = [end, 0n];
  for (let i = edges.length - 1; i >= 0; i--) {
    const [before, after] = edges[i].map((p) => sideOf([images[i + 1], at], p));
    const touch = along(
      edges[i],
      clamped(before === after ? shareOfFoot(edges[i], at) : (before << BITS) / (before - after)),
    );
    total += length(touch, at);
    at = touch;
  }
  return total + length(start, at);
}

export function exactVisitCost(edges, start) {
  const fromEnds = [];
  function costFrom(first, from) {
    const images = [from];
    const costs = [];
    for (let last = first; last < edges.length; last++) {
      const [edge, walls] = [edges[last], edges.slice(first, last)];
      for (const [i, end] of edge.entries()) costs.push(bounced(walls, images, from, end) + fromEnds[last][i]);
      if (last === edges.length - 1)
        costs.push(bounced(walls, images, from, along(edge, clamped(shareOfFoot(edge, images.at(-1))))));
      images.push(mirror(edge, images.at(-1)));
    }
    return costs.sort((p, q) => Number(p - q))[0] ?? 0n;
  }
  for (let i = edges.length - 1; i >= 0; i--) fromEnds[i] = edges[i].map((end) => costFrom(i + 1, end));
  return costFrom(0, start);
}
