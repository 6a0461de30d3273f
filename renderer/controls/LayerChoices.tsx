import type { JSX } from "preact";
import { LAYERS, type Layer, layersFor, toggled, type View } from "../../shared/documents/view.ts";
import { quantitiesFor } from "../../shared/problem/quantities.ts";
import type { Rules } from "../../shared/problem/rules.ts";
import { Check, Choice } from "./fields.tsx";
import { foldNamed, Section } from "./Section.tsx";

type Shown = Pick<View, "layers" | "heat">;

const COMMON: Layer[] = ["regions", "unfolding", "bounces"];
const MEASURES: Layer[] = ["lengths", "angles", "grid"];
const FOLDS = { Measures: foldNamed("measures"), Constructions: foldNamed("constructions") };

/** `edges` is the fewest that any shape on show has. `rules` are absent if any case on show has the paper's. */
type Props = {
  shown: Shown;
  edges: number;
  rules?: Rules;
  only?: readonly Layer[];
  onChange: (change: Partial<Shown>) => void;
};

/** With `only` there are just those layers, and no heat map. */
export function LayerChoices({ shown: { layers, heat }, edges, rules, only, onChange }: Props): JSX.Element {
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
  if (only) return <Section title="Layers">{only.map(check)}</Section>;
  const constructions = layersFor(edges, rules).filter((layer) => !COMMON.includes(layer) && !MEASURES.includes(layer));
  function fold(title: keyof typeof FOLDS, some: Layer[], remark?: string): JSX.Element | false {
    const on = some.filter((layer) => layers.includes(layer)).length;
    return (
      some.length > 0 && (
        <Section title={on > 0 ? `${title} (${on} on)` : title} fold={FOLDS[title]}>
          {some.map(check)}
          {remark && <small>{remark}</small>}
        </Section>
      )
    );
  }
  return (
    <>
      <Section title="Layers">
        {COMMON.map(check)}
        <Choice
          label="Heat map"
          value={heat}
          options={[[null, "None"], ...quantitiesFor(edges).map((quantity) => [quantity, quantity] as const)]}
          onChange={(chosen) => onChange({ heat: chosen })}
        />
      </Section>
      {fold("Measures", MEASURES)}
      {fold(
        "Constructions",
        constructions,
        rules && "Subcones, indicator lines and separators belong to the paper's rules.",
      )}
    </>
  );
}
