import type { ComponentChildren, JSX } from "preact";
import { readHeat } from "../../shared/documents/heat.ts";
import { LAYERS, type Layer, layersFor, toggled, type View } from "../../shared/documents/view.ts";
import { quantitiesFor } from "../../shared/problem/quantities.ts";
import type { Rules } from "../../shared/problem/rules.ts";
import { Check } from "./fields.tsx";
import { QuantityField } from "./QuantityPicker.tsx";
import { foldNamed, Section } from "./Section.tsx";

type Shown = Pick<View, "layers" | "heat">;

const COMMON: Layer[] = ["regions", "unfolding", "bounces"];
const MEASURES: Layer[] = ["lengths", "angles", "grid"];
const fold = foldNamed("layers");

/** `edges` is the fewest that any shape on show has. `rules` are absent if any case on show has the paper's. */
type Props = {
  shown: Shown;
  edges: number;
  rules?: Rules;
  only?: readonly Layer[];
  onChange: (change: Partial<Shown>) => void;
  /** Shown under the heat map's field. */
  children?: ComponentChildren;
};

/** With `only` there are just those layers, and no heat map. */
export function LayerChoices({ shown: { layers, heat }, edges, rules, only, onChange, children }: Props): JSX.Element {
  const check = (layer: Layer): JSX.Element => (
    <Check
      key={layer}
      checked={layers.includes(layer)}
      hint={LAYERS[layer].hint}
      onChange={() => onChange({ layers: toggled(layers, layer) })}
    >
      {LAYERS[layer].title}
    </Check>
  );
  const offered = only ?? layersFor(edges, rules);
  const on = layers.filter((layer) => offered.includes(layer)).length + Number(!only && heat !== null);
  const title = on > 0 ? `Layers (${on} on)` : "Layers";
  if (only)
    return (
      <Section title={title} fold={fold}>
        {only.map(check)}
      </Section>
    );
  const constructions = offered.filter((layer) => !COMMON.includes(layer) && !MEASURES.includes(layer));
  return (
    <Section title={title} fold={fold}>
      {COMMON.map(check)}
      <QuantityField
        label="Heat map"
        edges={edges}
        among={quantitiesFor(edges)}
        read={(typed) => readHeat(typed, edges)}
        chosen={heat}
        onClear={() => onChange({ heat: null })}
        onChange={(chosen) => onChange({ heat: chosen })}
      />
      {children}
      <h3>Measures</h3>
      {MEASURES.map(check)}
      {constructions.length > 0 && (
        <>
          <h3>Constructions</h3>
          {constructions.map(check)}
          {rules && <small>Subcones, indicator lines and separators belong to the paper's rules.</small>}
        </>
      )}
    </Section>
  );
}
