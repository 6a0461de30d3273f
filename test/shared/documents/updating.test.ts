import { expect, test } from "vitest";
import { firstSession } from "../../../shared/documents/session.ts";
import { updatedCase } from "../../../shared/documents/updating.ts";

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

test("a start from Compare is never put into a shape from Explore", () => {
  const shape = opened.shape.map(([x, y]) => [x + 9, y]);
  const moved = { shape, start: [9.42, 0.3] };
  expect(updated({ start: [0.5, 0.1], startName: "incenter" }, moved)).toEqual({ ...opened, ...moved });
});
