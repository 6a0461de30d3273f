// Mathematical symbols, each with its meaning in plain words.
import type { JSX } from "preact";
import { fleetTitle } from "../../shared/format.ts";
import { THEOREMS } from "../../shared/paper.ts";
import { cornersOfOrder, EDGE_NAMES, fleetsOf, type Quantity, RATIOS, type Ratio } from "../../shared/problem.ts";

const meaningOf = (quantity: Quantity): string =>
  RATIOS.includes(quantity as Ratio)
    ? THEOREMS[quantity as Ratio].meaning
    : `The least time in which ${fleetTitle(fleetsOf(quantity)[0]!)} can touch all three edges`;

export const spellOrder = (order: string): string =>
  cornersOfOrder(order)
    .map((edge) => EDGE_NAMES[edge])
    .join(", then ");

export function QuantitySymbol({ of }: { of: Quantity }): JSX.Element {
  return (
    <span class="symbol" title={meaningOf(of)}>
      {fleetsOf(of).map((robots, i) => (
        <span key={robots}>
          {i > 0 && "/"}
          <i>R</i>
          <sub>{robots}</sub>
        </span>
      ))}
    </span>
  );
}
