// Points as drawing programs, TikZ, GeoGebra and other scripts write them.

import { expect, test } from "vitest";
import { parseNumber } from "../../../shared/notation/number.ts";
import { isSeveral, readPoint, readPoints } from "../../../shared/notation/points.ts";
import { parseAngles, parseSides, parseStart } from "../../../shared/notation/triangles.ts";

function read(text) {
  const notes = [];
  const points = readPoints(text, { note: (note) => notes.push(note) });
  return {
    points: points.map((p) => p.map((value) => Number(value.toFixed(6)) + 0).join()).join(" "),
    notes: notes.join(" "),
  };
}

test.each([
  ["m 1,1 5,2 -3,4 z", "1,1 6,3 3,7", /y points down/],
  ["M1 1L6 3 3 7Z", "1,1 6,3 3,7", /y points down/],
  ["M0,0H4V3h-4z", "0,0 4,0 4,3 0,3", /y points down/],
  ["m.5.5l4-.5-1 3 L.5.5", "0.5,0.5 4.5,0 3.5,3", /y points down/],
  ['<path id="p1" fill="#fff" d="m 1,1 5,2 -3,4 z" transform="scale(2)"/>', "2,2 12,6 6,14", /y points down/],
  [
    '<g transform="scale(9)"></g><g transform="scale(2 1)"><polygon transform="translate(1)" points="0,0 4,0 0,3"/></g>',
    "2,0 10,0 2,3",
    /y points down/,
  ],
  ['<polygon points="0,0 4,0 0,3"/>', "0,0 4,0 0,3", /y points down/],
  ["(1,1) -- ++(4,0) -- ++(-1,3) -- cycle", "1,1 5,1 4,4", /^$/],
  ["\\draw (1,1) --+(4,0) -- +(0,3) -- cycle;", "1,1 5,1 1,4", /^$/],
  ["(1,1) -- ++(0:2) -- ++(90:2) -- cycle", "1,1 3,1 3,3", /^$/],
  ["(0,0) -| (4,3) -- cycle", "0,0 4,0 4,3", /^$/],
  ["(0,0) |- ++(4,3) -- cycle", "0,0 0,3 4,3", /^$/],
  ["(0,0), (4,0), (3; pi/3)", "0,0 4,0 1.5,2.598076", /polar/],
  ["(2; 0°), (2; 90°), (2; 180°)", "2,0 0,2 -2,0", /polar/],
  ["(0,0), (4,0), (3; 1,5)", "0,0 4,0 3,1.5", /^$/],
  ["(0; 0), (4; 0), (3; pi/3)", "0,0 4,0 3,1.047198", /^$/],
  ["(۰، ۰) (۴، ۰) (۰، ۳٫۵)", "0,0 4,0 0,3.5", /^$/],
])("%s", (text, points, note) => {
  expect(read(text)).toEqual({ points, notes: expect.stringMatching(note) });
});

test.each([
  ["M0,0 C1,1 2,2 4,0 L0,3z", /curve/],
  ["M0,0 4,0 0,3z M1,1 2,1 1,2z", /several parts/],
  ["(1,1) + (4,0) -- (0,3)", /not part of any point/],
])("%s is refused", (text, message) => {
  expect(() => readPoints(text)).toThrow(message);
});

test("any script's digits are digits", () => {
  for (const text of ["۵ ۴ ۳", "٥، ٤، ٣", "५,४,३", "๕ ๔ ๓", "𝟓 𝟜 𝟥"])
    expect(parseSides(text)).toEqual(parseSides("5 4 3"));
  expect([parseNumber("۱٫۲۳۴"), parseNumber("۱٬۲۳۴٫۵")]).toEqual([1.234, 1234.5]);
  expect(parseAngles("۶۰°، ۴۵°")).toEqual(parseAngles("60, 45"));
  expect(parseStart(parseSides("5 4 3"), "۱ ۱").start).toEqual([1, 1]);
});

test("a pair in brackets that is typed into one field is a point, and not a number with a decimal comma", () => {
  expect(["(0,3)", "[−1,2]", "0,3", "(0,3)/2"].map(isSeveral)).toEqual([true, true, false, false]);
  expect(readPoint("(0,3)")).toEqual([0, 3]);
});
