// The Compare screen's side panel: the cases, and what is set for all of them.

import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { edgesIn, letterOf, SCALES, type Scale, titleOfCase } from "../../../shared/documents/comparison.ts";
import { placeOf } from "../../../shared/documents/lattice.ts";
import { normalise } from "../../../shared/documents/placing.ts";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { isSearchedStart, startNamesFor, titleOfStart } from "../../../shared/documents/start-names.ts";
import { caseAt } from "../../../shared/documents/variation.ts";
import { morph } from "../../../shared/documents/varying.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { anglesOf, isTriangle } from "../../../shared/geometry/triangle.ts";
import { shorten } from "../../../shared/notation/format.ts";
import type { StartName } from "../../../shared/problem/case.ts";
import { buildAtlas } from "../../../shared/scene/charts/atlas.ts";
import { formulaMap, wholeRangeOf } from "../../../shared/scene/charts/sweep-chart.ts";
import { Choice } from "../../controls/fields.tsx";
import { LayerChoices } from "../../controls/LayerChoices.tsx";
import { NotesField } from "../../controls/Notes.tsx";
import { Section } from "../../controls/Section.tsx";
import { theme } from "../../stage/appearance.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { compared, comparedView, editComparison, replaceCase } from "../../state/comparison.ts";
import { openCase } from "../../state/opening.tsx";
import { CaseList } from "./CaseList.tsx";
import { chosenCase } from "./dragging.ts";
import { startAllAt } from "./editing.ts";
import { stage } from "./model.ts";
import { RulesSection } from "./RulesSection.tsx";

function EveryStart(): JSX.Element {
  const { fewest, most } = edgesIn(compared.value.cases);
  const names = new Set([
    ...startNamesFor(most).filter(isSearchedStart),
    ...startNamesFor(fewest),
    ...startNamesFor(most),
  ]);
  const titleOf = (name: StartName): string =>
    titleOfStart(name).replace(/^(?:Worst|Best)/, (word) => `The ${word.toLowerCase()}`);
  return (
    <Choice<StartName | null>
      bare
      label="Move every start to"
      value={null}
      options={[[null, "Move every start to…"], ...[...names].map((name) => [name, titleOf(name)] as const)]}
      onChange={(name) => name && startAllAt(name)}
    />
  );
}

/** Opens in Explore the shapes between the chosen case and another, at the comparison's scale. */
function MorphChoice(): JSX.Element | null {
  const { cases, scale } = compared.value;
  const [index, from] = [chosenCase.value, cases[chosenCase.value]];
  const others = [...cases.entries()].filter(([i, { shape }]) => i !== index && shape.length === from?.shape.length);
  if (!from || others.length === 0) return null;
  async function open(to: SessionContent | null): Promise<void> {
    if (!from || !to) return;
    const variation = morph(normalise(from, scale), normalise(to, scale));
    await openCase({ ...sessionOf(caseAt(variation, 0), shorten(`${from.name} to ${to.name}`, 200)), variation });
  }
  return (
    <Choice<SessionContent | null>
      bare
      label="Morph the chosen case into"
      value={null}
      options={[
        [null, `Morph (${letterOf(index)}) into…`],
        ...others.map(([i, one]) => [one, shorten(titleOfCase(one, i), 40)] as const),
      ]}
      onChange={open}
    />
  );
}

const backdrop = computed(() => ({ ...formulaMap(), range: wholeRangeOf("R1/R3") }));
const placesSize = signal<Point>([300, 300]);
const places = {
  size: placesSize,
  figure: computed(() => {
    const pins = compared.value.cases.flatMap(({ shape }, i) =>
      isTriangle(shape) ? { text: letterOf(i), place: placeOf(anglesOf(shape)) } : [],
    );
    const [width, height] = placesSize.value;
    return buildAtlas({ width, height, theme: theme.value, ratio: "R1/R3", sweep: backdrop.value, frame: null }, pins);
  }),
};

export const Places = (): JSX.Element => (
  <Canvas picture={places} label="The triangles' places on the atlas of shapes" />
);

export function changeLayers(change: Pick<Partial<typeof compared.value>, "layers" | "heat">): void {
  const unfolds = change.layers?.includes("unfolding") && !compared.value.layers.includes("unfolding");
  editComparison(change);
  if (unfolds) stage.clock.present();
}

/** The chosen case's notes, which go on its slide and into its exercise. */
function CaseNotes(): JSX.Element | null {
  const [index, one] = [chosenCase.value, compared.value.cases[chosenCase.value]];
  if (!one) return null;
  const mark = `(${letterOf(index)})`;
  return (
    <div class="case-notes">
      <b>{letterOf(index)}</b>
      <NotesField
        label={`Notes on ${mark}`}
        prompt={`On ${mark}, for its slide…`}
        text={one.notes}
        onInput={(notes) => replaceCase(index, { ...one, notes }, `notes ${index}`)}
      />
    </div>
  );
}

export function ComparePanel(): JSX.Element {
  const content = compared.value;
  return (
    <aside class="panel" aria-label="Cases, and how to compare them">
      <Section title="Cases">
        <CaseList />
        {content.cases.length > 0 && <EveryStart />}
        <MorphChoice />
        <Choice
          label="Scale"
          value={content.scale}
          options={Object.entries(SCALES) as [Scale, string][]}
          onChange={(scale) => editComparison({ scale })}
        />
      </Section>
      {content.cases.length > 0 && <RulesSection />}
      <Section title="Notes">
        <NotesField
          label="Notes"
          prompt="On the whole comparison…"
          text={content.notes ?? ""}
          onInput={(notes) => editComparison({ notes: notes || undefined }, "notes")}
        />
        <CaseNotes />
      </Section>
      {comparedView.value.overlay === null && (
        <LayerChoices
          shown={content}
          edges={edgesIn(content.cases).fewest}
          rules={content.cases.every(({ rules }) => rules) ? content.cases[0]?.rules : undefined}
          onChange={changeLayers}
        />
      )}
    </aside>
  );
}
