// Lists that are never empty, such as a shape's vertices or a path's points.

export const firstOf = <T>(items: readonly T[]): T => items[0] as T;
export const lastOf = <T>(items: readonly T[]): T => items[items.length - 1] as T;

/** Item `index` of a ring, where the first follows the last. */
export const cyclic = <T>(items: readonly T[], index: number): T =>
  items[index < 0 ? index + items.length : index % items.length] as T;

/** Each item with the one after it. */
export function pairsOf<T>(items: readonly T[]): (readonly [T, T])[] {
  const pairs: [T, T][] = [];
  for (let i = 1; i < items.length; i++) pairs.push([items[i - 1] as T, items[i] as T]);
  return pairs;
}

/** The first of the items with the least measure. */
export function least<T>(items: readonly T[], measure: (item: T) => number): T {
  let best = firstOf(items);
  let lowest = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (!(value < lowest)) continue;
    best = item;
    lowest = value;
  }
  return best;
}
