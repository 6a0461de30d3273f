// Branch and bound, breadth first, for the greatest value of a ratio over a shape.
//
// The shape is covered by triangular cells. A cell is closed when the ratio is proved to stay within the wanted gap of the best
// start tried so far; any other is replaced by smaller ones. When no cell is open, the greatest value lies within that gap of the best start.

export interface CellSearch<C> {
  /** The best start tried so far, in local coordinates. */
  best(): { x: number; y: number; ratio: number };
  first: C[];
  /** Whether the ratio is proved to be at most λ all over the cell. */
  staysBelow(cell: C, lambda: number): boolean;
  /** Adds to `open` smaller cells that cover wherever in this one the ratio may exceed λ, and tries a start among them. */
  refine(cell: C, lambda: number, open: C[]): void;
}

/**
 * A start replaces the best one only if its ratio is greater by this fraction, so that a named point is not given up
 * for another on the same ridge.
 */
export const NO_GAIN = 1e-13;

/** `proved` is how far above the best start the ratio may still go: `gap`, unless the work ran out. */
export function branchAndBound<C>(
  search: CellSearch<C>,
  gap: number,
  ceiling: number,
  maxCells: number,
): { proved: number; cells: number } {
  const isBeaten = (cell: C, by: number): boolean =>
    search.best().ratio + by >= ceiling || search.staysBelow(cell, search.best().ratio + by);
  let open = search.first;
  let cells = 0;
  while (open.length > 0 && search.best().ratio + gap < ceiling && cells + open.length <= maxCells) {
    cells += open.length;
    const smaller: C[] = [];
    for (const cell of open) {
      const lambda = search.best().ratio + gap;
      if (lambda < ceiling) search.refine(cell, lambda, smaller);
    }
    open = smaller;
  }
  let proved = gap;
  // If the work ran out, the gap widens until the open cells close.
  for (const cell of open) while (!isBeaten(cell, proved)) proved *= 1.1;
  return { proved, cells };
}
