// Guesses a short expression for a number that a search has found. There are few enough of them that one in a thousand
// numbers would fit by chance.

interface SimpleForm {
  value: number;
  text: string;
  tex: string;
}

/** How far short of its peak a search may have stopped, beyond the width of its enclosure. */
const SHORTFALL = 2e-6;
const SURDS = [2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17];
const upTo = (last: number, first = 1): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** (whole + times × √surd) / under. */
function form(whole: number, times: number, surd: number, under: number): SimpleForm {
  const spelt = (root: string): string =>
    [whole || "", times ? `${times > 1 ? times : ""}${root}` : ""].filter(Boolean).join(" + ");
  const divided = (top: string): string => (under === 1 ? top : `${whole && times ? `(${top})` : top}/${under}`);
  return {
    value: (whole + times * Math.sqrt(surd)) / under,
    text: divided(spelt(`√${surd}`)),
    tex: divided(spelt(`\\sqrt{${surd}}`)),
  };
}

/** Simplest first. */
function* forms(): Generator<SimpleForm> {
  for (const under of upTo(12)) for (const whole of upTo(8 * under, under)) yield form(whole, 0, 1, under);
  for (const under of upTo(3))
    for (const whole of upTo(5, 0))
      for (const times of upTo(4)) for (const surd of SURDS) yield form(whole, times, surd, under);
}

export function simpleFormOf({ lower, upper }: { lower: number; upper: number }): SimpleForm | null {
  if (upper - lower > SHORTFALL) return null;
  for (const one of forms()) if (one.value >= lower - SHORTFALL && one.value <= upper + SHORTFALL) return one;
  return null;
}
