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

export interface Outcome {
  best: ReturnType<CellSearch<unknown>["best"]>;
  cells: number;
  /** False if the work ran out. */
  finished: boolean;
  /** How far above the best start the ratio may still go: `gap` if the search finished. Otherwise it takes work to find. */
  proved(): number;
}

export function branchAndBound<C>(search: CellSearch<C>, gap: number, ceiling: number, maxCells: number): Outcome {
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
  function proved(): number {
    let widened = gap;
    for (const cell of open) while (!isBeaten(cell, widened)) widened *= 1.1;
    return widened;
  }
  return { best: search.best(), cells, finished: open.every((cell) => isBeaten(cell, gap)), proved };
}
