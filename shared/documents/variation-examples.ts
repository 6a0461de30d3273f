// Ready variations: the four families that a sweep can chart, and a few that surprise.

import { firstOf } from "../geometry/sequence.ts";
import { partsOfTitle, type SearchedQuantity } from "../problem/case-quantities.ts";
import { quantityNamed, sizesFor } from "../problem/quantities.ts";
import { FAMILY_FORMULAS } from "./families.ts";
import { type SessionContent, sessionOf } from "./session.ts";
import { caseAt, type Variation } from "./variation.ts";
import type { View } from "./view.ts";

type Given = Pick<Variation, "from" | "to" | "value" | "form" | "fields" | "plotted"> & Partial<Variation>;

/** The view that races the fleets whose numbers are plotted, or shows the one fleet alone. */
function viewOfPlotted({ plotted }: Variation, edges: number): Partial<View> {
  const fleets = plotted.flatMap((one) => {
    const { symbol } = partsOfTitle(one);
    return symbol ? Object.values(quantityNamed(symbol)) : [];
  });
  const race = sizesFor(edges).filter((size) => fleets.includes(size));
  if (race.length === 1) return { robots: firstOf(race) };
  return edges === 3 && race.length === 3 ? {} : { race };
}

function example(name: string, notes: string, given: Given): SessionContent {
  // A chart of worst values begins at the worst start, so that the race shows the number that is plotted.
  const searched = given.plotted.find((one): one is SearchedQuantity => one.startsWith("worst:"));
  const start: Variation["start"] = searched
    ? { kind: "searched", quantity: searched }
    : { kind: "named", name: "incenter" };
  const variation = { letter: "u", start, ...given };
  const shown = { ...caseAt(variation, variation.value), ...(searched && { startName: searched }) };
  return { ...sessionOf(shown, name, viewOfPlotted(variation, shown.shape.length)), notes, variation };
}

export const variationExamples = (): SessionContent[] => [
  example("Isosceles triangles", "The apex angle is $u$. The equilateral is the worst.", {
    ...FAMILY_FORMULAS.isosceles,
    from: 20,
    to: 160,
    value: 75,
    plotted: ["worst:R1/R3", "worst:R1/R2", "worst:R2/R3"],
  }),
  example("Right triangles", "The angle at B is $u$. Only one robot against three depends on it.", {
    ...FAMILY_FORMULAS.right,
    from: 5,
    to: 85,
    value: 30,
    plotted: ["worst:R1/R3", "worst:R1/R2"],
  }),
  example("Rectangles", "The width is 1, and the height $u$.", {
    ...FAMILY_FORMULAS.rectangle,
    from: 0.1,
    to: 1,
    value: 0.5,
    plotted: ["worst:R1/R4", "worst:R1/R3"],
  }),
  example("Rhombi", "One robot against three is worst a little short of the square.", {
    ...FAMILY_FORMULAS.rhombus,
    from: 10,
    to: 90,
    value: 60,
    plotted: ["worst:R1/R3"],
  }),
  example("Down the altitude", "One robot changes its route on the way, and is slowest in between.", {
    form: "angles",
    fields: [90, 45, 45, 1],
    start: { kind: "fields", fields: [0.5, "u"] },
    from: 0,
    to: 0.5,
    value: 0.15,
    plotted: ["R1", "R2", "R3"],
  }),
  example("Round the centre", "On a circle about the centre, each of the six orders has its turn.", {
    form: "sides",
    fields: [1, 1, 1],
    start: { kind: "fields", fields: ["1/2 + cos(u)/10", "sqrt(3)/6 + sin(u)/10"] },
    from: 0,
    to: 360,
    value: 45,
    plotted: ["R1"],
  }),
  example("The 13/5 trapezoid", "The start slides along the axis. At one place two robots need 13, and three need 5.", {
    form: "vertices",
    fields: [20, -5, 4, 3, -4, 3, -20, -5],
    start: { kind: "fields", fields: [0, "u"] },
    from: -5,
    to: 3,
    value: -2,
    plotted: ["R2/R3"],
  }),
  example(
    "How slow can the second robot be?",
    "Its speed is $u$. It helps as soon as it can reach one edge before the first robot has touched all three: here, above $1/4$.",
    {
      form: "sides",
      fields: [1, 1, 1],
      rules: { speeds: [1, "u"] },
      from: 0.05,
      to: 1,
      value: 0.4,
      plotted: ["R1", "R2"],
    },
  ),
  example(
    "One fast robot, or two slow ones?",
    "Two robots share a speed of 2. At $u = 1$ they are equal, and near $u = 2$ one has it all. Here those tie, and $u = 4/3$ beats both.",
    {
      form: "sides",
      fields: [1, 1, 1],
      rules: { speeds: ["u", "2 - u"] },
      from: 1,
      to: 1.99,
      value: 1.2,
      plotted: ["R2"],
    },
  ),
];
