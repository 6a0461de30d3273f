// The Compare screen's side panel: the cases, and what is set for all of them.

import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { edgesIn, letterOf, SCALES, type Scale, titleOfCase } from "../../../shared/documents/comparison.ts";
import { placeOf } from "../../../shared/documents/lattice.ts";
import { normalise } from "../../../shared/documents/placing.ts";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { caseAt } from "../../../shared/documents/variation.ts";
import { morph } from "../../../shared/documents/varying.ts";
import { NAMED_POINTS, POINT_NAMES, type PointName, pointNamesFor } from "../../../shared/geometry/named-points.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { anglesOf, isTriangle } from "../../../shared/geometry/triangle.ts";
import { shorten } from "../../../shared/notation/format.ts";
import { type Ratio, ratiosFor } from "../../../shared/problem/quantities.ts";
import { buildAtlas } from "../../../shared/scene/charts/atlas.ts";
import { formulaMap, wholeRangeOf } from "../../../shared/scene/charts/sweep-chart.ts";
import { Button } from "../../controls/buttons.tsx";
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
import { startAllAt, startAllAtWorst } from "./editing.ts";
import { stage } from "./model.ts";

/** The search for polygons' worst starts that is under way. */
const searching = signal<AbortController | null>(null);

async function startAll(place: PointName | Ratio | null): Promise<void> {
  searching.value?.abort();
  if (place === null) return;
  if (Object.hasOwn(NAMED_POINTS, place)) return startAllAt(place as PointName);
  const stop = new AbortController();
  searching.value = stop;
  await startAllAtWorst(place as Ratio, stop.signal).finally(() => {
    if (searching.value === stop) searching.value = null;
  });
}

function EveryStart(): JSX.Element {
  const { cases } = compared.value;
  const names = POINT_NAMES.filter((name) => cases.some(({ shape }) => pointNamesFor(shape).includes(name)));
  if (searching.value)
    return <Button onClick={() => searching.value?.abort()}>Stop searching for the worst starts</Button>;
  return (
    <Choice<PointName | Ratio | null>
      bare
      label="Move every start to"
      value={null}
      options={[
        [null, "Move every start to…"],
        ...ratiosFor(edgesIn(cases).most).map((ratio) => [ratio, `The worst for ${ratio}`] as const),
        ...names.map((name) => [name, NAMED_POINTS[name].title] as const),
      ]}
      onChange={startAll}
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
        <LayerChoices shown={content} edges={edgesIn(content.cases).fewest} onChange={changeLayers} />
      )}
    </aside>
  );
}
