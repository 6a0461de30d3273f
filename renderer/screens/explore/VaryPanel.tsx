// The ways to begin varying a case that need no typing.
import type { JSX } from "preact";
import { variationExamples } from "../../../shared/documents/variation-examples.ts";
import { startAlong } from "../../../shared/documents/varying.ts";
import { intersect, lineThrough } from "../../../shared/geometry/line.ts";
import { midpoint, type Point } from "../../../shared/geometry/point.ts";
import { edgeAt, edgeNameIn, type Polygon, vertexName } from "../../../shared/geometry/polygon.ts";
import { nearestOnSegment, type Segment } from "../../../shared/geometry/segment.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE } from "../../../shared/geometry/tolerances.ts";
import { altitudeFoot, anglesOf, CORNERS, edgeOf, incenter, isTriangle } from "../../../shared/geometry/triangle.ts";
import { Choice } from "../../controls/fields.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { openCase } from "../../state/opening.tsx";
import { currentCase, editVariation, shape } from "../../state/session.ts";

type Named = readonly [Segment, string];

function segmentsIn(ring: Polygon): Named[] {
  const edges = ring.map((_, i): Named => [edgeAt(ring, i), `Edge ${edgeNameIn(ring.length, i)}`]);
  if (!isTriangle(ring)) {
    const diagonals = ring.flatMap((from, i) =>
      ring.flatMap((to, k): Named[] =>
        k > i + 1 && to !== cyclic(ring, i - 1) ? [[[from, to], `Diagonal ${vertexName(i)}${vertexName(k)}`]] : [],
      ),
    );
    return [...edges, ...diagonals];
  }
  const angles = anglesOf(ring);
  const cevians = (kind: string, footOf: (corner: 0 | 1 | 2) => Point | null): Named[] =>
    CORNERS.flatMap((corner): Named[] => {
      const foot = footOf(corner);
      return foot
        ? [[[ring[corner], nearestOnSegment(edgeOf(ring, corner), foot)], `${kind} from ${vertexName(corner)}`]]
        : [];
    });
  const staysInside = (corner: number): boolean => angles.every((angle, i) => i === corner || angle <= 90 + SAME_ANGLE);
  return [
    ...cevians("Altitude", (corner) => (staysInside(corner) ? altitudeFoot(ring, corner) : null)),
    ...cevians("Bisector", (corner) =>
      intersect(lineThrough(ring[corner], incenter(ring)), lineThrough(...edgeOf(ring, corner))),
    ),
    ...cevians("Median", (corner) => midpoint(...edgeOf(ring, corner))),
    ...edges,
  ];
}

const Along = (): JSX.Element => (
  <Choice<Segment | null>
    bare
    label="Move the start along"
    value={null}
    options={[[null, "Move the start along…"], ...segmentsIn(shape.value)]}
    onChange={(segment) => segment && editVariation(startAlong(currentCase.value, segment))}
  />
);

const Examples = (): JSX.Element => (
  <Choice
    bare
    label="Open an example"
    value={null}
    options={[[null, "Open an example…"], ...variationExamples().map((one) => [one, one.name] as const)]}
    onChange={(example) => example && openCase(example)}
  />
);

const isOpen = foldNamed("vary");

export const VaryPanel = (): JSX.Element => (
  <Section title="Vary" fold={isOpen}>
    <p class="quiet">Type a letter, such as u, in any field under Exact values.</p>
    <Along />
    <Examples />
  </Section>
);
