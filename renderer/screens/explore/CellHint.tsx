// Why a proof's claim holds in the cell under the pointer.
import type { JSX } from "preact";
import { edgeNameIn } from "../../../shared/geometry/polygon.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import type { Proof, ProofCell } from "../../../shared/problem/proof.ts";
import { ratioNamed } from "../../../shared/problem/quantities.ts";

const MOST_LISTED = 12;

/** Whether `order` has the edges of `part` in that order, with or without others between them. */
const holds = (order: readonly number[], part: readonly number[]): boolean =>
  order.reduce((matched, edge) => matched + Number(edge === part[matched]), 0) >= part.length;

export function CellHint({ proof, cells }: { proof: Proof; cells: ProofCell[] }): JSX.Element {
  const { over, under } = ratioNamed(proof.ratio);
  const spell = (order: readonly number[]): string =>
    order.map((edge) => edgeNameIn(proof.shape.length, edge)).join("–\u2060");
  const plan = cells.findLast(({ node }) => node.orders)?.node.orders ?? [];
  const all = cells
    .flatMap(({ node }) => node.slow?.map(({ order }) => order) ?? [])
    .sort((p, q) => p.length - q.length);
  // An order that holds a shorter slow one says nothing new.
  const slow: number[][] = [];
  for (const order of all) if (slow.length <= MOST_LISTED && !slow.some((part) => holds(order, part))) slow.push(order);
  return (
    <>
      <p>
        <b>The plan for {fleetTitle(over)}:</b>{" "}
        {plan
          .filter((order) => order.length > 0)
          .map(spell)
          .join(" | ")}
      </p>
      <p>
        <b>Too slow:</b> {slow.slice(0, MOST_LISTED).map(spell).join(", ")}
        {slow.length > MOST_LISTED && ", and more"}
        <small>
          In this cell {fleetTitle(under)} cannot avoid them all, so {proof.ratio} ≤ {proof.upper}.
        </small>
      </p>
    </>
  );
}
