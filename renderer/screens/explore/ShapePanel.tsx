import { computed, signal } from "@preact/signals";
import { Plus, X } from "lucide-preact";
import type { JSX } from "preact";
import { moveHandle, reshape, withNamedStart } from "../../../shared/documents/editing.ts";
import { sessionOf } from "../../../shared/documents/session.ts";
import { isStartOf, startNamesFor, titleOfStart } from "../../../shared/documents/start-names.ts";
import { isFormula, shapeVaries } from "../../../shared/documents/variation.ts";
import { fitView } from "../../../shared/documents/view.ts";
import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import { formatWithin } from "../../../shared/geometry/digits.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { longestSide, nounFor, type Polygon, sameShape, vertexName } from "../../../shared/geometry/polygon.ts";
import { SHAPE_PRESETS } from "../../../shared/geometry/polygon-presets.ts";
import {
  anglesOf,
  CORNERS,
  isObtuse,
  isTriangle,
  sidesOf,
  VERTEX_NAMES,
  widestCorner,
} from "../../../shared/geometry/triangle.ts";
import { capitalised, formatShort, withoutNoise } from "../../../shared/notation/format.ts";
import type { StartName } from "../../../shared/problem/case.ts";
import { kindOf } from "../../../shared/problem/question.ts";
import { EDGE_NAMES } from "../../../shared/problem/triangle-only.ts";
import { Button, IconButton, Segmented } from "../../controls/buttons.tsx";
import { Check, Choice } from "../../controls/fields.tsx";
import { NumberFields, type NumberRow } from "../../controls/NumberFields.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { stepFor } from "../../controls/stepping.ts";
import { setter } from "../../host/follow.ts";
import { openCase } from "../../state/opening.tsx";
import {
  concealed,
  currentCase,
  draft,
  edges,
  editCase,
  editSession,
  editView,
  question,
  rules,
  shape,
  startName,
  view,
} from "../../state/session.ts";
import { slide } from "../../state/slides.ts";
import { fieldsIn, withFormulas } from "./formulas.ts";
import { formulas, gapReason } from "./parameter.ts";
import { addVertex, ENTRIES, removeVertex, setShape } from "./typing.ts";

const FORMS = ["Vertices", "Sides", "Angles"] as const;
const form = signal<(typeof FORMS)[number]>("Angles");
const valuesAreOpen = foldNamed("values");
const EXPRESSIONS = "Takes 1/3, sqrt(3)/2 or 0,5, a whole pasted list, or a letter such as u for a slider.";

const ENTRY = {
  vertices: withFormulas("vertices", ENTRIES.Vertices),
  sides: withFormulas("sides", ENTRIES.Sides),
  angles: withFormulas("angles", ENTRIES.Angles),
  start: withFormulas("start", ENTRIES.Start),
};

/** Whether the group's numbers are those of the last case that there was, and not of the slider's value. */
function isOutOfDate(group: keyof typeof ENTRY): boolean {
  const now = formulas.value;
  if (!now || !gapReason.value) return false;
  return group === "start" ? now.start.kind !== "fields" : shapeVaries(now) && now.form !== group;
}

/** The rows with each formula in place of its value. In a gap, whatever is computed has no value. */
function showing(group: keyof typeof ENTRY, rows: NumberRow[]): NumberRow[] {
  const fields = fieldsIn(group);
  return rows.map((row, i) => ({
    ...row,
    cells: row.cells.map((cell, k) => {
      const field = fields[i * row.cells.length + k];
      if (isFormula(field)) return { ...cell, text: field, value: gapReason.value ? "" : cell.text };
      return isOutOfDate(group) || (field === null && gapReason.value) ? { ...cell, text: "–" } : cell;
    }),
  }));
}

/** The fields that hold formulas are the ones on show. */
export function startShowingFormulas(): void {
  const formOfFormulas = computed(() => (formulas.value && shapeVaries(formulas.value) ? formulas.value.form : null));
  const hasFormulas = computed(
    () => !!formulas.value && (shapeVaries(formulas.value) || formulas.value.start.kind === "fields"),
  );
  hasFormulas.subscribe((now) => {
    if (now && !slide.peek()) valuesAreOpen.value = true;
  });
  formOfFormulas.subscribe((now) => setter(form)(FORMS.find((name) => name.toLowerCase() === now) ?? form.peek()));
}

const cellsOf = (name: string, p: Point, digits = 6): NumberRow["cells"] =>
  withoutNoise(p, shape.value).map((value, axis) => ({
    label: `${name} ${"xy"[axis]}`,
    text: formatWithin(value, longestSide(shape.value), digits),
  }));

const lengthStep = (): number => stepFor(longestSide(shape.value));

function VertexFields(): JSX.Element {
  const rows = shape.value.map(
    (vertex, i): NumberRow => ({
      symbol: vertexName(i),
      hint: `The x and y of ${vertexName(i)}. ${EXPRESSIONS}`,
      cells: cellsOf(vertexName(i), vertex, shape.value.length > 3 ? 4 : 6),
      after: shape.value.length > 3 && (
        <IconButton icon={X} label={`Remove vertex ${vertexName(i)}`} onClick={async () => removeVertex(i)} />
      ),
    }),
  );
  return <NumberFields rows={showing("vertices", rows)} step={lengthStep()} {...ENTRY.vertices} />;
}

function Fields(): JSX.Element {
  const t = shape.value;
  if (!isTriangle(t)) return <VertexFields />;
  const rows = (make: (corner: 0 | 1 | 2, name: string) => NumberRow): NumberRow[] =>
    CORNERS.map((corner) => make(corner, VERTEX_NAMES[corner]));
  if (form.value === "Angles") {
    const angles = anglesOf(t);
    const row = (i: 0 | 1 | 2, name: string): NumberRow => ({
      symbol: name,
      unit: "°",
      hint: `The angle at ${name}, in degrees; another gives way to make 180°. ${EXPRESSIONS}`,
      cells: [{ label: `Angle ${name}`, text: formatShort(angles[i], 7) }],
    });
    return <NumberFields key="angles" rows={showing("angles", rows(row))} step={1} {...ENTRY.angles} />;
  }
  if (form.value === "Sides") {
    const sides = sidesOf(t);
    const row = (i: 0 | 1 | 2, name: string): NumberRow => ({
      symbol: name.toLowerCase(),
      hint: `The length of ${EDGE_NAMES[i]}. ${EXPRESSIONS}`,
      cells: [{ label: `Side ${name.toLowerCase()}`, text: formatShort(sides[i], 7) }],
    });
    return <NumberFields key="sides" rows={showing("sides", rows(row))} step={lengthStep()} {...ENTRY.sides} />;
  }
  return <VertexFields />;
}

function keepNonObtuse(nonObtuse: boolean): void {
  const t = shape.value;
  if (!isTriangle(t)) return;
  const corner = widestCorner(t);
  const result =
    nonObtuse && isObtuse(t) && moveHandle(currentCase.value, corner, t[corner], { snapRadius: 0, nonObtuse });
  editView({ nonObtuse });
  if (result) setShape(result.moved.shape);
}

/** A preset is another case, so it does not take over a session's name, notes or place in the library. */
async function choosePreset(next: Polygon): Promise<void> {
  const { id, file, content, source } = draft.peek();
  const nonObtuse = content.view.nonObtuse && !(isTriangle(next) && isObtuse(next));
  const isScratch = id === null && !file && content.name === "Untitled" && !content.notes;
  if (!isScratch && !source) {
    const kept = fitView({ ...content.view, nonObtuse, frame: null }, next.length);
    await openCase(sessionOf(reshape(currentCase.peek(), next), "Untitled", kept));
    return;
  }
  editView({ nonObtuse });
  setShape(next);
  if (!isScratch) editSession({ name: "Untitled" });
}

const preset = computed(() => SHAPE_PRESETS.find((one) => sameShape(one.shape, shape.value)) ?? null);

const TriangleFields = (): JSX.Element => (
  <>
    <Segmented
      label="Describe the triangle by"
      value={form.value}
      options={FORMS.map((name) => [name, name])}
      onChange={setter(form)}
    />
    <Fields />
  </>
);

function StartFields(): JSX.Element {
  const cells = cellsOf("Start", currentCase.value.start);
  return (
    <NumberFields
      rows={showing("start", [{ symbol: "P", hint: `The x and y of the start. ${EXPRESSIONS}`, cells }])}
      step={lengthStep()}
      {...ENTRY.start}
    />
  );
}

const startAt = (name: StartName | null): void =>
  editCase(name ? withNamedStart(currentCase.value, name) : { ...currentCase.value, startName: null });

/** They depend on the number of edges and on the rules, so a drag leaves the list alone. */
const startNames = computed(() =>
  startNamesFor(edges.value).filter((name) => isStartOf({ shape: shape.peek(), rules: rules.value }, name)),
);

/** The list of starts would answer a question for a start. */
const isStartAsked = computed(() => concealed.value && kindOf(question.value ?? {}) === "start");

const StartChoice = (): JSX.Element => (
  <Choice<StartName | null>
    bare
    label="Start at"
    value={startName.value}
    options={[[null, "Free point"], ...startNames.value.map((name) => [name, titleOfStart(name)] as const)]}
    onChange={startAt}
  />
);

/** Only the fields read the shape itself, so that a drag renders nothing else. */
export function ShapePanel(): JSX.Element {
  return (
    <>
      <Section title={capitalised(nounFor(edges.value))}>
        <Choice
          bare
          label="Preset"
          value={preset.value}
          options={[
            ...(preset.value ? [] : [[null, "Custom"] as const]),
            ...SHAPE_PRESETS.map((one) => [one, one.title] as const),
          ]}
          onChange={(chosen) => chosen && choosePreset(chosen.shape)}
        />
      </Section>
      {!isStartAsked.value && (
        <Section title="Start">
          <StartChoice />
        </Section>
      )}
      <Section title="Exact values" fold={valuesAreOpen}>
        <div class="values">
          {/* Above the fields, whose height it changes, so that it stays under the pointer. */}
          <Button
            icon={Plus}
            disabled={edges.value === MOST_EDGES}
            title={`Or double-click an edge. A polygon has up to ${MOST_EDGES}.`}
            onClick={async () => addVertex()}
          >
            Add a vertex
          </Button>
          {edges.value === 3 ? <TriangleFields /> : <VertexFields />}
          <StartFields />
          {edges.value === 3 && (
            <Check
              checked={view.value.nonObtuse}
              hint="The paper's theorems are about triangles with no angle over 90°."
              onChange={keepNonObtuse}
            >
              Keep non-obtuse
            </Check>
          )}
          <Check
            checked={view.value.snap}
            hint="To named points, right angles and isosceles shapes. Hold Alt while dragging for the opposite."
            onChange={(snap) => editView({ snap })}
          >
            Snap while dragging
          </Check>
        </div>
      </Section>
    </>
  );
}
