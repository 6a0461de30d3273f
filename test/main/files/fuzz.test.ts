// Whatever the readers are given, they return something sound or throw an InputError.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, solve } from "../../../main/index.ts";
import { runs } from "../../support/cases.ts";
import { parseImport } from "../../support/reading.ts";
import { workbookOf } from "../../support/workbook.ts";

const ARCHIVE = readFileSync("test/fixtures/export-1.json", "utf8");
const TABLE = 'name;ax;ay;bx;by;cx;cy;start;notes\n"a;b";0,5;1;0;0;1;0;incenter;"x\ny"\nc;0;3;0;0;4;0;"1,1";\n';
const SCRAPS = [
  ..."0123456789.,;+-*/^()[]{}\"'\\:\n\r\t \0°√π−e",
  "sqrt",
  "sin",
  "pi",
  "1e308",
  "1e-320",
  "null",
  "__proto__",
  "angle_b",
  "\ufeff",
  "\ud800",
];

/** Runs the property, and checks that the inputs reached both outcomes. */
async function fuzz(inputs, read, numRuns) {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      try {
        await read(input);
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof InputError) || !/^[^\n]{10,}$/.test(error.message)) throw error;
        outcomes.add("refused");
      }
    }),
    { numRuns: runs(numRuns) },
  );
  expect(outcomes.size).toBe(2);
}

async function readAndSolve(bytes) {
  const { cases = [], sessions = [] } = await parseImport(Buffer.from(bytes));
  // A case that got through must be solvable, so this error must not pass for a refusal.
  for (const { triangle, start } of [...cases, ...sessions]) expect(() => solve(triangle, start)).not.toThrow();
}

const mutations = (text) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(4), fc.constantFrom("", ...SCRAPS)), { maxLength: 4 })
    .map((edits) => edits.reduce((now, [at, cut, scrap]) => now.slice(0, at) + scrap + now.slice(at + cut), text));

function pathsIn(value, path = []) {
  return [
    path,
    ...(value && typeof value === "object"
      ? Object.keys(value)
          .slice(0, 14)
          .flatMap((key) => pathsIn(value[key], [...path, key]))
      : []),
  ];
}

test("tables", () =>
  fuzz(
    fc.oneof(
      mutations(TABLE),
      mutations('# by R\n"a" "b" "c" "x" "y"\n"1" 5 4 3 NA NA\n"2" 5 4 3 2 1\n'),
      mutations("| α (rad) | β |\n|--|--|\n| pi/3 | 60°30′ |\n#2 | 1 | 30\n"),
      fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.concat([Buffer.from(TABLE), bytes])),
    ),
    readAndSolve,
    5000,
  ));

test("workbooks", () => {
  const whole = workbookOf(
    {
      Cases: [
        ["angle_b", "angle_c"],
        [60, 45],
      ],
    },
    0,
  );
  const spoilt = fc
    .array(fc.tuple(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255)), { maxLength: 2 })
    .map((edits) => edits.reduce((bytes, [at, byte]) => bytes.fill(byte, at, at + 1), Buffer.from(whole)));
  return fuzz(spoilt, readAndSolve, 600);
});

test("JSON with damaged text", () => fuzz(mutations(ARCHIVE), readAndSolve, 1500));

test("JSON with any value in any place", () => {
  const swapped = fc
    .tuple(fc.constantFrom(...pathsIn(JSON.parse(ARCHIVE)).slice(1)), fc.jsonValue({ maxDepth: 2 }))
    .map(([path, value]) => {
      const root = JSON.parse(ARCHIVE);
      path.slice(0, -1).reduce((node, key) => node[key], root)[path.at(-1)] = value;
      return JSON.stringify(root);
    });
  return fuzz(swapped, readAndSolve, 2500);
});

test("JSON nested very deeply", async () => {
  const deep = "[".repeat(200_000) + "]".repeat(200_000);
  for (const text of [
    deep,
    ARCHIVE.replace('"sessions":[', `"sessions":[${deep},`),
    ARCHIVE.replace('"columns":[', `"columns":[${deep},`),
  ]) {
    await expect(parseImport(Buffer.from(text))).rejects.toThrow(InputError);
  }
});
