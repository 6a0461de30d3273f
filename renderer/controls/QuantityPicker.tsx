import { useSignal } from "@preact/signals";
import { ListPlus } from "lucide-preact";
import type { JSX } from "preact";
import { toggled } from "../../shared/documents/view.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { type CaseQuantity, quantityGroups } from "../../shared/problem/case-quantities.ts";
import { setter } from "../host/follow.ts";
import { Check } from "./fields.tsx";
import { Popover } from "./Popover.tsx";
import { QuantityName } from "./symbols.tsx";

interface Props {
  label: string;
  /** The most edges that a shape has. If that is not known, the user can ask for the quantities of polygons. */
  edges?: number;
  /** The quantities to offer: all of them unless given. */
  among?: readonly CaseQuantity[];
  chosen: readonly CaseQuantity[];
  onChange: (chosen: CaseQuantity[]) => void;
}

/** Chooses the columns of a table, or the curves of a chart. */
export function QuantityPicker({ label, edges, among, chosen, onChange }: Props): JSX.Element {
  const polygons = useSignal(false);
  const offered = quantityGroups(edges ?? (polygons.value ? MOST_EDGES : 3)).flatMap(({ quantities }) => quantities);
  const isShown = (quantity: CaseQuantity): boolean =>
    chosen.includes(quantity) || (offered.includes(quantity) && (among?.includes(quantity) ?? true));
  return (
    <Popover label={label} icon={ListPlus} text={label}>
      {() => (
        <div class="quantities">
          {quantityGroups(MOST_EDGES)
            .filter(({ quantities }) => quantities.some(isShown))
            .map(({ title, quantities }) => (
              <fieldset key={title}>
                <legend>{title}</legend>
                {quantities.filter(isShown).map((quantity) => (
                  <Check
                    key={quantity}
                    name={quantity}
                    checked={chosen.includes(quantity)}
                    onChange={() => onChange(toggled(chosen, quantity))}
                  >
                    <QuantityName of={quantity} />
                  </Check>
                ))}
              </fieldset>
            ))}
          {edges === undefined && (
            <Check checked={polygons.value} onChange={setter(polygons)}>
              Offer those of more than three robots
            </Check>
          )}
        </div>
      )}
    </Popover>
  );
}
