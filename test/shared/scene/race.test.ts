import fc from "fast-check";
import { expect, test } from "vitest";
import { regularPolygon } from "../../../main/index.ts";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { regionMap } from "../../../main/solver/regions/regions.ts";
import { comparisonOf, withView } from "../../../shared/documents/comparison.ts";
import { USUAL_SHEET } from "../../../shared/documents/recipe.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import { DEFAULT_VIEW } from "../../../shared/documents/view.ts";
import { SHAPE_PRESETS } from "../../../shared/geometry/polygon-presets.ts";
import { KINDS, kindColour, kindOf } from "../../../shared/scene/layers/region-kinds.ts";
import { badgePlaces, progressOn, tracksOf } from "../../../shared/scene/layers/tracks.ts";
import { sceneAt, THE_END } from "../../../shared/scene/primitives/figure.ts";
import { textWidth } from "../../../shared/scene/primitives/text.ts";
import { THEMES } from "../../../shared/scene/primitives/themes.ts";
import { showOfComparison } from "../../../shared/scene/stage/comparison.ts";
import { withLayers } from "../../../shared/scene/stage/layer-requests.ts";
import { layOut } from "../../../shared/scene/stage/layout.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { finishedStageOn } from "../../../shared/scene/stage/sheet.ts";
import { buildStage } from "../../../shared/scene/stage/stage.ts";
import { cases, gap, incenterOf, runs, share, standard } from "../../support/cases.ts";

const FIRST = firstSession();
const EQUILATERAL = standard([60, 60, 60]);
const showFor = ({ shape, start, rules }, view) => showOf(analyse(shape, start, rules), { ...DEFAULT_VIEW, ...view });
const raceOf = (show) => buildStage({ ...show, isRace: true, width: 900, height: 400, theme: THEMES.light });
const wordsOf = (shapes) => shapes.flatMap(({ text }) => text ?? []).join("|");
const at = (time, more) => ({ time, fold: 1, ...more });
const dashed = (shapes) => shapes.filter(({ dash }) => dash).length;
const onScreen = ([x, y]) => [400 * x, -400 * y];

test("a race shows no route and no time before it has happened", () => {
  const { under, over, moving } = raceOf(showFor(FIRST));
  const early = [...under, ...moving(at(0.25)), ...over];
  expect(dashed(early)).toBe(0);
  expect(wordsOf(early)).not.toMatch(/0\.8962|0\.3383|0\.3000|1st/);
  expect(wordsOf(early)).toMatch(
    /1 robot\|0\|\.\|2\|5\|0\|0\|2 edges left.*2 robots.*3 edges left.*3 robots.*\|1 edge left/,
  );
  expect(wordsOf(moving(at(0.6)))).toMatch(/2 robots\|2nd\|0\.3383\|over 1\.7× as fast.*3 robots\|1st\|0\.3000/);
  expect(wordsOf(moving(THE_END))).toMatch(/1 robot\|3rd\|0\.8962.*2\.65× as fast.*2\.99× as fast/);
});

test("during a drag the whole routes and times show", () => {
  const shapes = raceOf(showFor(FIRST)).moving(at(0.1, { revealed: true }));
  expect(dashed(shapes)).toBe(6);
  expect(wordsOf(shapes)).toMatch(/0\.8962.*0\.3383.*0\.3000/);
});

test("fleets that tie share a place, and a round trip is not over until the robot is home", () => {
  expect(wordsOf(raceOf(showFor({ ...FIRST, start: [0.3, 0.36] })).moving(THE_END))).toMatch(/3rd.*1st.*1st/);
  const trips = raceOf(showFor({ ...FIRST, rules: { roundTrip: true } }));
  expect(wordsOf(trips.moving(at(0.45)))).toMatch(/3 robots[|\d.]*on the way home/);
});

test("in a comparison of several fleets each case has its own winner", () => {
  const solved = [FIRST, { shape: EQUILATERAL, start: incenterOf(EQUILATERAL) }].map(({ shape, start }) => ({
    name: "Case",
    analysis: analyse(shape, start),
  }));
  const placesAmong = (fleets) =>
    wordsOf(
      raceOf(showOfComparison(withView(comparisonOf([FIRST, FIRST]), { fleets }), solved, null)).moving(THE_END),
    ).match(/1st|2nd/g);
  expect(placesAmong([1, 3])).toEqual(["2nd", "1st", "2nd", "1st"]);
  expect(placesAmong([1])).toEqual(["1st", "2nd"]);
});

test("an edge answers a touch while the race plays, and then is still", () => {
  const { moving } = raceOf(showFor(FIRST, { robots: 1 }));
  const rings = (moment) => moving(moment).filter(({ path }) => path?.length > 10).length;
  const [{ time }] = analyse(FIRST.shape, FIRST.start).optimal[1].walks[0].touches;
  const playing = (now) => at(now, { elapsed: now });
  expect([time - 0.01, time + 0.01, time + 0.2].map((now) => rings(playing(now)))).toEqual([0, 1, 0]);
  expect(rings(at(time + 0.01))).toBe(0);
});

test("a film has the commentary, and a still figure stays quiet", () => {
  const [still, film] = [false, true].map((isRace) => finishedStageOn(showFor(FIRST), { ...USUAL_SHEET, isRace }));
  expect(wordsOf(film.moving(at(0.1)))).toMatch("race from P to touch every edge");
  expect(wordsOf(film.moving(THE_END))).toMatch("Three robots are 2.99 times as fast as one.");
  for (const moment of [at(0.25, { elapsed: 0.25 }), THE_END]) {
    const words = wordsOf(sceneAt(still, moment).shapes);
    expect(words).toMatch(/0\.8962/);
    expect(words).not.toMatch(/1st|left|as fast|race|\|[LDR]\|/);
  }
});

test.each([
  [{ roundTrip: true }, /touch every edge and .*(return|home|back)/],
  [{ lines: true }, /line/],
  [{ speeds: [1, 0.5, 2] }, /touch every edge/],
  [{ touch: ["AB", "CA"] }, /AB and CA/],
])("a film under %j names its goal, keeps its times back, and ends with them", (rules, goal) => {
  const film = finishedStageOn(showFor({ ...FIRST, rules }), { ...USUAL_SHEET, isRace: true });
  const times = analyse(FIRST.shape, FIRST.start, rules).solution.fleets.map(({ makespan }) => makespan);
  const wordsAt = (moment) => wordsOf(sceneAt(film, moment).shapes);
  const [early, late, last] = [at(0.9 * times[2]), at(0.99 * times[0]), THE_END].map(wordsAt);
  expect(early).toMatch(goal);
  expect(early).not.toMatch(/1st|as fast/);
  expect(late).toMatch(/1st/);
  expect(late).not.toContain(times[0].toFixed(4));
  for (const time of times) expect(last).toContain(time.toFixed(4));
  expect(Number(last.match(/([\d.]+) times as fast as one/)[1])).toBeCloseTo(times[0] / times[2], 1);
});

const OCTAGON = { shape: regularPolygon(8), start: [0.5, 0.3] };

test.each([480, 450])(
  "five fleets on a slide, with %i pixels of height, stand in two rows in reading order",
  (height) => {
    const places = layOut({ ...showFor(OCTAGON, { race: [1, 2, 3, 4, 8] }), isRace: true, width: 936, height });
    const anchors = places.map(({ viewport }) => viewport.anchor);
    expect(anchors.map(([, y]) => y > height / 2)).toEqual([false, false, false, true, true]);
    expect(anchors.toSorted((p, q) => p[1] - q[1] || p[0] - q[0])).toEqual(anchors);
    // In one row each octagon would be 149 pixels wide.
    expect(places[0].viewport.zoom[0] * (1 + Math.SQRT2)).toBeGreaterThan(155);
  },
);

test("several idle robots are counted beside the start, and have no badges", () => {
  const { over, moving } = raceOf(showFor(OCTAGON, { robots: 8 }));
  expect(wordsOf(over)).toMatch("P|4 idle");
  expect(
    wordsOf(moving(THE_END))
      .match(/\b\d(?=\||$)/g)
      .sort(),
  ).toEqual(["1", "2", "3", "4"]);
});

test("idle robots are counted in a small panel too", () => {
  const show = showFor(OCTAGON, { race: [1, 2, 3, 4, 8], layers: ["regions"] });
  const { over } = buildStage({ ...show, isRace: true, width: 540, height: 350, theme: THEMES.light });
  expect(wordsOf(over)).toMatch("4 idle");
});

const QUADRILATERALS = SHAPE_PRESETS.map(({ shape }) => shape).filter(({ length }) => length === 4);
const quadrilateralOf = (shape, race) =>
  showFor({ shape, start: [0, 1].map((k) => (shape[0][k] + 2 * shape[2][k]) / 3) }, { race, layers: ["regions"] });

test("the last regions are kept while a vertex is dragged, but not for another preset", () => {
  const regionsOn = (shape, map) => withLayers(quadrilateralOf(shape, [1, 2]).panels, [[map]], null)[0].regions;
  const [square, ...others] = QUADRILATERALS;
  const map = { shape: square, robots: 1 };
  expect(regionsOn(square.with(0, [-1, 2]), map)).toBe(map);
  expect(
    regionsOn(
      square.map(([x, y]) => [x + 0.1 * y, y]),
      map,
    ),
  ).toBe(map);
  expect(others.map((other) => regionsOn(other, map))).toEqual([undefined, undefined, undefined]);
});

test("the count of the regions that the legend leaves out is never cut off", () => {
  const [shape] = QUADRILATERALS;
  const show = quadrilateralOf(shape, [1, 2, 3, 4]);
  const panels = withLayers(show.panels, [[1, 2, 3, 4].map((robots) => regionMap(shape, robots))], null);
  for (let width = 532; width < 552; width += 2) {
    const figure = buildStage({ ...show, panels, isRace: true, width, height: 400, theme: THEMES.light });
    const rest = sceneAt(figure, THE_END).shapes.find(({ text }) => text?.endsWith("point at them"));
    expect(rest.at[0] + textWidth(rest.text, rest)).toBeLessThanOrEqual(width);
  }
});

test("the equilateral's route shows both its passes, each with its direction", () => {
  const show = showFor({ shape: EQUILATERAL, start: incenterOf(EQUILATERAL) }, { robots: 1 });
  const [{ legs }] = tracksOf(show.panels[0].play.walks, onScreen, 7);
  const [out, back] = legs;
  expect(legs).toHaveLength(2);
  expect(gap(out.path.at(-3), back.path[2])).toBeCloseTo(7, 6);
  expect(gap(out.heading, back.heading)).toBeCloseTo(2, 6);
  const arrowheads = raceOf(show)
    .moving(THE_END)
    .filter(({ ring, alpha }) => ring?.length === 4 && !alpha);
  expect(arrowheads).toHaveLength(2);
});

test("two robots on one path can both be seen, all the way", () => {
  const walk = {
    path: [
      [0, 0],
      [1, 0],
    ],
    length: 1,
    touches: [],
  };
  const tracks = tracksOf([walk, walk], onScreen, 7);
  expect(gap(tracks[0].legs[0].path[2], tracks[1].legs[0].path[2])).toBeCloseTo(7, 6);
  for (const time of [0, 0.3, 1]) {
    const progress = tracks.map((track) => progressOn(track, time));
    expect(gap(...badgePlaces(tracks, progress, 14))).toBeGreaterThan(13);
  }
});

test("a robot that waits keeps off the routes of the others", () => {
  const ends = [
    [1, 0],
    [-1, 0],
    [0, 1],
  ];
  const walks = [...ends.map((end) => ({ path: [[0, 0], end] })), { path: [[0, 0]] }];
  const tracks = tracksOf(walks, onScreen, 7);
  const progress = tracks.map((track) => progressOn(track, 1));
  expect(gap(badgePlaces(tracks, progress, 14)[3], [0, 14])).toBeLessThan(1);
});

test("a drawn robot is within a few pixels of its true place, and ends exactly there", () => {
  fc.assert(
    fc.property(
      cases(),
      fc.constantFrom(1, 2, 3),
      fc.boolean(),
      share,
      ({ triangle, start }, size, roundTrip, part) => {
        const { walks, makespan } = analyse(triangle, start, { roundTrip, speeds: [1, 0.5] }).optimal[size];
        const scaled = ([x, y]) => [(400 * (x - start[0])) / makespan, (400 * (y - start[1])) / makespan];
        for (const [robot, track] of tracksOf(walks, scaled, 7).entries()) {
          const { path, speed = 1 } = walks[robot];
          let [left, place] = [part * makespan * speed, path[0]];
          for (const next of path.slice(1)) {
            const [length, gone] = [gap(place, next), Math.min(left, gap(place, next))];
            if (length > 0) place = place.map((value, i) => value + ((next[i] - value) * gone) / length);
            left -= gone;
          }
          expect(gap(progressOn(track, part * makespan).trail.at(-1), scaled(place))).toBeLessThan(15);
          expect(progressOn(track, makespan).heading).toBeNull();
          expect(gap(progressOn(track, makespan).trail.at(-1), scaled(path.at(-1)))).toBeLessThan(0.01);
        }
      },
    ),
    { numRuns: runs(150) },
  );
});

test("many regions are coloured by the kind of their routes, with no keys", () => {
  const shape = regularPolygon(8);
  const show = showFor({ shape, start: shape[0] }, { race: [2, 3], layers: ["regions"] });
  const panels = show.panels.map((panel) => ({ ...panel, regions: regionMap(shape, panel.play.robots) }));
  const { under, over } = raceOf({ ...show, panels });
  const colours = new Set(under.flatMap(({ kind, colour }) => (kind === "fill" ? colour : [])));
  expect(colours).toEqual(
    new Set([THEMES.light.paper, ...Object.keys(KINDS).map((kind) => kindColour(kind, THEMES.light))]),
  );
  expect(wordsOf(over)).toMatch("straight to a vertex");
  expect(wordsOf(over)).not.toMatch(/\|[a-z]{1,2}[|:]|more/);
  const labels = ["AB", "C at 0.5", "AB×CD", "AB–C", "C–DE"];
  expect(labels.map((label) => kindOf({ label }))).toEqual([
    "toEdge",
    "toVertex",
    "toVertex",
    "fromEdge",
    "fromVertex",
  ]);
});
