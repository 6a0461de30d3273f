// Mathematical symbols, each with its meaning in plain words.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fleetTitle } from "../../shared/notation/format.ts";
import { type CaseQuantity, isOrder, partsOfTitle, titleOf } from "../../shared/problem/case-quantities.ts";
import { type Quantity, quantityNamed } from "../../shared/problem/quantities.ts";
import { edgeName, edgesOfOrder } from "../../shared/problem/triangle-only.ts";

export function meaningOf(quantity: Quantity): string {
  const { over, under } = quantityNamed(quantity);
  return under
    ? `How many times longer ${fleetTitle(over)} take${over === 1 ? "s" : ""} than ${under}`
    : `The least time in which ${fleetTitle(over)} can touch every edge, or do what other rules ask`;
}

export const spellOrder = (order: string): string => edgesOfOrder(order).map(edgeName).join(", then ");

function symbolOf(of: Quantity): JSX.Element {
  return (
    <span class="symbol" title={meaningOf(of)}>
      {Object.values(quantityNamed(of)).map((robots, i) => (
        <span key={robots}>
          {i > 0 && "/"}
          <i>R</i>
          <sub>{robots}</sub>
        </span>
      ))}
    </span>
  );
}

const MEANINGS: Record<CaseQuantity, string | undefined> = {
  "own-time": "How long your own routes take, if they touch every edge that counts",
  loss: "How much longer your own routes take than the best, in per cent",
};

const FormulaText = ({ of }: { of: string }): JSX.Element => (
  <span class="symbol formula" title={of}>
    {of
      .replaceAll(" - ", " − ")
      .replaceAll("*", "·")
      .split(/R(\d)/)
      .map((part, i) =>
        i % 2 ? (
          <span key={i}>
            <i>R</i>
            <sub>{part}</sub>
          </span>
        ) : (
          part
        ),
      )}
  </span>
);

/** Any quantity of a case, as a heading. */
export function QuantityName({ of }: { of: CaseQuantity }): JSX.Element {
  const { word, symbol } = partsOfTitle(of);
  if (!symbol && titleOf(of) === of && !isOrder(of)) return <FormulaText of={of} />;
  if (!symbol) return <span title={isOrder(of) ? spellOrder(of) : MEANINGS[of]}>{titleOf(of)}</span>;
  return (
    <span class="symbol" title={word && "Over all starts"}>
      {word}
      <QuantitySymbol of={symbol} />
    </span>
  );
}

export const QuantitySymbol = ({ of }: { of: Quantity }): JSX.Element => useMemo(() => symbolOf(of), [of]);
