import { expect, test } from "vitest";
import { parseNumber } from "../../shared/expression.ts";
import { parseList, parseVertices } from "../../shared/expression-lists.ts";

test.each([
  ["sqrt(3)/2", Math.sqrt(3) / 2],
  ["1/3", 1 / 3],
  ["0,5", 0.5],
  ["1,5 + 2,25", 3.75],
  ["−2", -2],
  [" 1e-3 ", 0.001],
  [".5", 0.5],
  ["2√3", 2 * Math.sqrt(3)],
  ["2(1+2)", 6],
  ["-2^2", -4],
  ["(-2)^2", 4],
  ["2^3^2", 512],
  ["2^-1", 0.5],
  ["3²", 9],
  ["2π", 2 * Math.PI],
  ["cos(90°)", 0],
  ["SIN(90)", 1],
  ["１２", 12],
])("reads %s", (text, value) => expect(parseNumber(text)).toBe(value));

test("reads angles", () => {
  expect(["60°", "60 deg", "180°/3", "60º"].map((text) => parseNumber(text, "angle"))).toEqual([60, 60, 60, 60]);
  expect(() => parseNumber("pi/3", "angle")).toThrow(/degrees/);
  expect(() => parseNumber("60°30", "angle")).toThrow(/not a number/);
});

test.each([
  ["", /missing/],
  ["1/0", /not a finite/],
  ["sqrt(-1)", /not a finite/],
  ["1 2", /not a number/],
  ["1,2,3", /not a number/],
  ["60°", /is an angle/],
  ["process.exit(1)", /not a number/],
  ["constructor(1)", /not a number/],
  ["'1'", /not a number/],
  ["0x10", /not a number/],
  ["(".repeat(5000), /too long/],
])("refuses %s", (text, message) => expect(() => parseNumber(text)).toThrow(message));

test("reads lists and vertices", () => {
  expect(parseList("0,5; -1")).toEqual([0.5, -1]);
  for (const text of ["0,1 -1,0 2,0", "(0, 1) (-1, 0) (2, 0)", "0,1;-1,0;2,0", "0;1,0 -1;0 2;0"])
    expect(parseVertices(text)).toEqual([
      [0, 1],
      [-1, 0],
      [2, 0],
    ]);
  expect(() => parseVertices("0,1 1,0")).toThrow(/three vertices/);
});
