import { expect, test } from "vitest";
import { reshape, withNamedStart } from "../../../shared/documents/editing.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";
import { overwrittenParts, updatedCase } from "../../../shared/documents/updating.ts";

const opened = { ...firstSession(), name: "Case", notes: "Seen" };
const updated = (inCompare, inExplore) =>
  updatedCase({ index: 0, opened, current: { ...opened, ...inCompare } }, { ...opened, ...inExplore });

test("Update keeps what Compare changed, and what Explore changed", () => {
  const [compare, explore] = [{ name: "Named", notes: "Seen twice", tags: ["t"] }, { start: [0.5, 0.1] }];
  expect(updated(compare, explore)).toEqual({ ...opened, ...compare, ...explore });
  expect(updated(explore, compare)).toEqual({ ...opened, ...compare, ...explore });
});

test("notes that were changed on both screens are both kept", () => {
  expect(updated({ notes: "Theirs" }, { notes: "Mine" }).notes).toBe("Theirs\n\nMine");
});

const RIGHT = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const reshaped = (one, shape = RIGHT) => withCase(one, reshape(one, shape));
const bothWays = (was, one, other) => [
  updatedCase({ index: 0, opened: was, current: one }, other),
  updatedCase({ index: 0, opened: was, current: other }, one),
];

test("a start that was placed on one screen goes into the shape from the other", () => {
  const named = withCase(opened, withNamedStart(opened, "incenter"));
  for (const { shape, start, startName } of bothWays(opened, named, reshaped(opened)))
    expect([shape, start, startName]).toEqual([RIGHT, [expect.closeTo(1), expect.closeTo(1)], "incenter"]);
  for (const { start } of bothWays(opened, { ...opened, start: [0.5, 0] }, reshaped(opened)))
    expect(start).toEqual([expect.closeTo(2), expect.closeTo(0)]);
});

test("routes and rules from one screen are kept with the shape from the other", () => {
  const change = { attempt: { routes: [[{ edge: 0, along: 0.5 }]], revealed: false }, rules: { roundTrip: true } };
  for (const both of bothWays(opened, { ...opened, ...change }, reshaped(opened)))
    expect(both).toMatchObject({ ...change, shape: RIGHT });
});

test("a name that follows the shape gives way to one that was typed, and otherwise describes the shape that is kept", () => {
  const was = { ...opened, name: "75°, 60°, 45°" };
  for (const { name } of bothWays(was, { ...was, name: "Typed" }, reshaped(was))) expect(name).toBe("Typed");
  const other = reshaped(was, [[0, 4], ...RIGHT.slice(1)]);
  expect(bothWays(was, other, reshaped(was)).map(({ name }) => name)).toEqual([reshaped(was).name, "45°, 90°, 45°"]);
});

test("Update names each of Compare's changes that it would undo, and no other", () => {
  const lost = (current, mine) => {
    const source = { index: 0, opened, current };
    return overwrittenParts(source, updatedCase(source, mine));
  };
  const routes = (along) => ({ attempt: { routes: [[{ edge: 0, along }]], revealed: false } });
  const changes = Object.entries({
    name: [{ name: "One" }, { name: "Other" }],
    shape: [reshaped(opened), reshaped(opened, [[0, 4], ...RIGHT.slice(1)])],
    start: [{ start: [0.5, 0.1] }, withNamedStart(opened, "incenter")],
    rules: [{ rules: { roundTrip: true } }, { rules: { lines: true } }],
    routes: [routes(0.2), routes(0.7)],
    question: [{ question: { ask: "R1" } }, { question: { ask: "R2" } }],
    view: [{ view: { ...opened.view, layers: ["grid"] } }, { view: { ...opened.view, robots: 2 } }],
  }).map(([part, both]) => [part, ...both.map((change) => ({ ...opened, ...change }))]);
  for (const [part, theirs] of changes) {
    expect(lost(theirs, theirs)).toEqual([]);
    for (const [other, , mine] of changes) expect(lost(theirs, mine), other).toEqual(part === other ? [part] : []);
  }
});
