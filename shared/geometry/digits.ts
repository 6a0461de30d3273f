/**
 * A number for a message or a table, with `digits` significant figures and no trailing zeros. One that is far larger than
 * `extent`, the size of the shape or the range that it lies in, gets as many more as it takes to show a place within that.
 */
export function formatWithin(value: number, extent = Math.abs(value), digits = 7): string {
  const further = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(extent) + 1e-6);
  return String(Number(value.toPrecision(further > 0 ? Math.min(16, digits + further) : digits)));
}
