import { expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { commentaryOn } from "../../../shared/documents/commentary.ts";
import { reshape } from "../../../shared/documents/editing.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";

const ring = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const PENTAGON = "0,3 0,0 4,0 4,2 2,4";

test.each([
  ["a vertex is added before them", "0,3 -1,1 0,0 4,0 4,2 2,4", ["CD", "EF"]],
  ["one of them is split", "0,3 0,0 2,-1 4,0 4,2 2,4", ["BC", "CD", "EF"]],
  ["the first vertex is removed", "0,0 4,0 4,2 2,4", ["AB", "CD"]],
  ["the last vertex is removed", "0,3 0,0 4,0 4,2", ["BC", "DA"]],
  ["the shape is another altogether", "0,0 5,0 5,5 0,5", ["BC", "DA"]],
])("the edges that count are followed when %s", (_, to, touch) => {
  const rules = { roundTrip: true, touch: ["BC", "DE"] };
  const session = { ...firstSession(), shape: ring(PENTAGON), start: [2, 2], startName: null, rules };
  const next = reshape(session, ring(to));
  for (const one of [next, withCase(session, next)]) expect(one.rules).toEqual({ roundTrip: true, touch });
});

test("under whole lines a search speaks only for starts in the shape", () => {
  const analysis = analyse(ring(PENTAGON), [2, 2], { lines: true });
  const { after } = commentaryOn(analysis, [analysis.optimal[1], analysis.optimal[2]], ["R1/R2"]);
  expect(after).toContain("no start in the shape that gains more");
});
