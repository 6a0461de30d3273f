// The up and down arrows in a field that holds a number.

/** A power of ten that is about a hundredth of `size`. */
export const stepFor = (size: number): number => 10 ** Math.round(Math.log10(size) - 2);

/** The number that a key press makes of a field's text. Null for another key, or for text that is not a plain number. */
export function steppedBy(event: KeyboardEvent, text: string, step: number): number | null {
  const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  const value = Number(text.replace("−", "-") || Number.NaN);
  if (!sign || !Number.isFinite(value)) return null;
  event.preventDefault();
  const size = step * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
  // Rounding keeps 0.1 + 0.2 from showing its error, and makes 0.01 − 0.01 nought.
  return Math.abs(value + sign * size) < size * 1e-9 ? 0 : Number((value + sign * size).toPrecision(14));
}
