/** Whether two records have the same fields and values, in whatever order. A field that is undefined counts as absent. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key as never], other[key as never]));
}
