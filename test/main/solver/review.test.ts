import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { review } from "../../../main/solver/analysis/review.ts";
import { DEFAULT_VIEW } from "../../../shared/documents/view.ts";
import { carryAttempt, playOfAttempt, untouchedEdges } from "../../../shared/problem/attempt.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { expectClose, share, standard } from "../../support/cases.ts";
import { direct, directCost } from "../../support/direct.ts";
import { exactVisitCost, fixed } from "../../support/exact.ts";
import { edgesAround, polygonCases } from "../../support/polygons.ts";

const middles = (...routes) => routes.map((edges) => edges.map((edge) => ({ edge, along: 0.5 })));

test("pulling tight gives the cost of the user's own order, even one that crosses itself", () => {
  fc.assert(
    fc.property(
      polygonCases(4, 6),
      fc.array(share, { minLength: 6, maxLength: 6 }),
      ({ polygon: shape, start }, keys) => {
        const order = [...shape.keys()].sort((p, q) => keys[p] - keys[q]);
        const { tight, tightTime, orderedTime, optimalTime } = review({ shape, start, routes: middles(order) });
        const edges = edgesAround(shape.map((p) => p.map(fixed)));
        expectClose(
          tightTime,
          Number(
            exactVisitCost(
              order.map((i) => edges[i]),
              start.map(fixed),
            ),
          ) /
            2 ** 100,
        );
        expect(tight[0].map(({ edge }) => edge)).toEqual(order);
        expectClose(playOfAttempt({ shape, start }, { routes: tight }).makespan, tightTime, 1e-7);
        expectClose(orderedTime, optimalTime);
      },
    ),
    { numRuns: 150 },
  );
});

test("a loss is put down to the places, the order and the sharing", () => {
  const [shape, start] = [standard([75, 60, 45]), [0.42, 0.3]];
  // One robot takes AB. The other takes BC and then CA, which is the dearer order of a dearer pair.
  const found = review({ shape, start, routes: middles([0], [1, 2]) });
  expectClose(found.tightTime, directCost(shape, start, "DR"));
  expectClose(found.orderedTime, directCost(shape, start, "RD"));
  expectClose(found.optimalTime, direct(shape, start).R2);
  expect([found.tightTime > found.orderedTime, found.orderedTime > found.optimalTime]).toEqual([true, true]);
});

test("a vertex touches two edges, in whichever order is better, and a start on an edge has touched it", () => {
  const shape = standard([40, 70, 70]);
  const routes = [[{ edge: 2, along: 1 }]];
  expectClose(review({ shape, start: [0.7, 0.2], routes }).tightTime, directCost(shape, [0.7, 0.2], "RL"));
  expect(
    [
      [0.7, 0.2],
      [0.7, 0],
    ].map((start) => untouchedEdges({ shape, start }, { routes })),
  ).toEqual([[1], []]);
});

test("stops stay where they are when a vertex goes, and the last robot takes over", () => {
  const square = [
    [0, 1],
    [0, 0],
    [1, 0],
    [1, 1],
  ];
  const { routes } = carryAttempt({ routes: middles([0], [], [], [1]), revealed: false }, square, square.slice(0, 3));
  expect(routes).toEqual(middles([0], [], [1]));
});

test("nothing of the best is on show until it is revealed", () => {
  const analysis = analyse(standard([75, 60, 45]), [0.42, 0.3]);
  const view = { ...DEFAULT_VIEW, layers: ["regions", "unfolding"], heat: "R1" };
  const [hidden, revealed] = [false, true].map((shown) =>
    showOf(analysis, view, { routes: middles([0, 1, 2]), revealed: shown }),
  );
  expect(hidden).toMatchObject({
    layers: ["unfolding"],
    heat: null,
    panels: [{ title: "Your route", play: { reason: "" } }],
  });
  expect(revealed.panels.map(({ play }) => play === analysis.optimal[1])).toEqual([false, true]);
});

test("a stop in a vertex touches its edges in the quicker order, an edge counts once, and an idle robot stays", () => {
  const shape = [
    [0, 3],
    [0, 0],
    [4, 0],
  ];
  for (const start of [
    [0.3, 2.2],
    [2.8, 0.4],
    [1, 1],
  ])
    for (const [vertex, first, ways] of [
      [0, 1, ["DLR", "DRL"]],
      [1, 2, ["RLD", "RDL"]],
      [2, 0, ["LDR", "LRD"]],
    ]) {
      const stops = [
        { edge: first, along: 0.5 },
        { edge: vertex, along: 0 },
        { edge: first, along: 0.2 },
      ];
      const { tight, tightTime } = review({ shape, start, routes: [stops, []] });
      expectClose(tightTime, Math.min(...ways.map((order) => directCost(shape, start, order))));
      expect(tight[1]).toEqual([]);
    }
});
