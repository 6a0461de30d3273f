// The choice of side by side or overlay, and of the fleets on show.
import type { JSX } from "preact";
import { type Alignment, type ComparisonView, edgesIn } from "../../../shared/documents/comparison.ts";
import { edgeNameIn } from "../../../shared/geometry/polygon.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { Choice } from "../../controls/fields.tsx";
import { compared, comparedView, editComparisonView } from "../../state/comparison.ts";
import { stage } from "./model.ts";

/** New routes play from the start. */
export function recast(change: Pick<Partial<ComparisonView>, "fleets" | "overlay">): void {
  editComparisonView({ ...change, part: null });
  stage.clock.present();
}

export function ViewChoices(): JSX.Element {
  const { fleets, overlay } = comparedView.value;
  const { fewest, most } = edgesIn(compared.value.cases);
  const edges = sizesFor(fewest).map((size) => size - 1);
  const toggle = (size: number): void =>
    recast({ fleets: sizesFor(most).filter((other) => fleets.includes(other) !== (other === size)) });
  return (
    <>
      <Segmented
        label="Arrangement"
        value={overlay === null ? "apart" : "together"}
        options={[
          ["apart", "Side by side"],
          ["together", "Overlay", "All the cases in one frame, each in its own colour"],
        ]}
        onChange={(chosen) => recast({ overlay: chosen === "apart" ? null : (overlay ?? "start") })}
      />
      {overlay !== null && (
        <Choice<Alignment>
          bare
          label="Line them up"
          value={overlay}
          options={[
            ["start", "on the starts"],
            ["centroid", "on the centroids"],
            // The last edge ends at A in every shape, but begins at a vertex that depends on the shape.
            ...edges.map(
              (edge) =>
                [edge, `on edge ${edgeNameIn(edge === fewest - 1 && most > fewest ? most : fewest, edge)}`] as const,
            ),
          ]}
          onChange={(chosen) => recast({ overlay: chosen })}
        />
      )}
      <fieldset class="segmented fleets" aria-label="Fleets on show">
        <span class="quiet">Robots</span>
        {sizesFor(most).map((size) => (
          <button
            type="button"
            key={size}
            aria-label={fleetTitle(size)}
            title={`Show or hide the fleet of ${size}`}
            aria-pressed={fleets.includes(size)}
            onClick={() => (fleets.length > 1 || fleets[0] !== size) && toggle(size)}
          >
            {size}
          </button>
        ))}
      </fieldset>
    </>
  );
}
