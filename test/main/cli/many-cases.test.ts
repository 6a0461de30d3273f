// The commands for many cases at once.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks } from "../../support/cases.ts";
import { fileOf, scratch, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { anglesTable } from "../../support/service.ts";

const TABLE = `name,vertices,notes\n50% <b> & $x_1$,"0,3 0,0 4,0",a note\nSquare,"0,1 0,0 1,0 1,1",\n`;

test("worst --file gives each row what worst gives its shape, and its CSV imports at the worst starts", () => {
  const [right, square] = trivisitJson(["worst", "--file", fileOf(TABLE)]);
  expect(right).toEqual({
    name: "50% <b> & $x_1$",
    notes: "a note",
    ...trivisitJson(["worst", "--vertices", "0,3 0,0 4,0"]),
  });
  expect(square["R1/R4"].lower).toBeCloseTo(3 * Math.SQRT2, 5);
  const csv = trivisit(["worst", "--file", fileOf(TABLE), "--ratio", "2:3", "--csv"]).stdout;
  expect(trivisitJson(["solve", "--file", fileOf(csv)]).map(({ ratios }) => ratios["R2/R3"])).toEqual([
    expect.closeTo(Math.SQRT2, 6),
    expect.closeTo(square["R2/R3"].lower, 5),
  ]);
  expect(trivisit(["worst", "--file", "-"], { input: TABLE }).stdout).toMatch(/Square +Square +R3\/R4 +1.41421/);
});

test("a bad row, or one without the ratio, is named and nothing is printed unless it is skipped", () => {
  const bad = fileOf("name,angle_b,angle_c\nGood,60,60\nBad,100,100\n");
  const [refused, bySolve] = ["worst", "solve"].map((command) => trivisit([command, "--file", bad]));
  expect(refused).toMatchObject({ status: 2, stdout: "", stderr: bySolve.stderr });
  const fourth = ["worst", "--file", fileOf(TABLE), "--ratio", "R1/R4"];
  expect(trivisit(fourth)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Line 2: A triangle has no R1/R4"),
  });
  expect(trivisitJson([...fourth, "--skip-bad-rows"]).map(({ name }) => name)).toEqual(["Square"]);
});

test("figure --file letters its panels, overlays on request, and can be drawn again", () => {
  const folder = scratch();
  function draw(name, ...args) {
    expect(trivisit(["figure", ...args, "-o", join(folder, name)]).status).toBe(0);
    return readFileSync(join(folder, name), "utf8");
  }
  expect(draw("apart.svg", "--file", fileOf(TABLE))).toMatch(/\(a\) 50% &lt;b.*\(b\) Square/s);
  const overlay = draw("over.svg", "--file", fileOf(TABLE), "--overlay", "BC", "--robots", "1,2");
  expect(overlay.match(/>\d robots?</g)).toEqual([">1 robot<", ">2 robots<"]);
  expect(draw("again.svg", "--from", join(folder, "over.svg"))).toBe(overlay);
  trivisit(["figure", "--from", "-", "-o", join(folder, "piped.svg")], { input: overlay });
  expect(readFileSync(join(folder, "piped.svg"), "utf8")).toBe(overlay);
  expect(trivisit(["figure", "--file", fileOf(anglesTable(25)), "-o", join(folder, "x.svg")]).stderr).toMatch(
    "at most 24 cases",
  );
});

test("comparisons are listed and exported, by id or name, and the JSON adds nothing when it comes back", () => {
  const [db, json] = [scratchLibrary(), join(scratch(), "pair.json")];
  copyFileSync("test/fixtures/library-2.db", db);
  const [pair] = trivisitJson(["comparisons", "list", "--db", db]);
  expect(pair).toMatchObject({
    name: "Pair",
    cases: [
      {
        triangle: [
          [0, 3],
          [0, 0],
          [4, 0],
        ],
      },
      { name: "Obtuse" },
    ],
  });
  expect(trivisit(["comparisons", "export", pair.id, json, "--db", db]).status).toBe(0);
  expect(JSON.parse(readFileSync(json, "utf8"))).toMatchObject({ version: 5, comparisons: [pair] });
  expect(trivisitJson(["sessions", "import", json, "--db", db])).toMatchObject({ comparisons: 0, unchanged: 1 });
  expect(trivisit(["comparisons", "export", "Nobody", json, "--db", db])).toMatchObject({ status: 2 });
});

test.skipIf(lacks("pdflatex", "pdftotext"))("a comparison's table and overlay fit a column of IEEEtran", () => {
  const cwd = scratch();
  copyFileSync("test/fixtures/library-2.db", join(cwd, "library.db"));
  for (const args of [
    ["comparisons", "export", "Pair", "table.tex", "--db", "library.db"],
    ["figure", "--file", fileOf(TABLE), "--overlay", "--fragment", "-o", "figure.tex"],
    ["figure", "--from", "table.tex", "--fragment", "-o", "panels.tex"],
  ])
    expect(trivisit(args, { cwd }).status).toBe(0);
  const body = String.raw`Text.\input{table}\par\noindent\input{figure}\par\noindent\input{panels}`;
  writeFileSync(
    join(cwd, "main.tex"),
    String.raw`\documentclass{IEEEtran}\usepackage{tikz}\begin{document}${body}\end{document}`,
  );
  expect(execFileSync("pdflatex", ["-interaction=nonstopmode", "main.tex"], { cwd, encoding: "utf8" })).not.toMatch(
    "Overfull",
  );
  expect(execFileSync("pdftotext", ["main.pdf", "-"], { cwd, encoding: "utf8" })).toMatch(/3\.4059.*\(b\) Square/s);
});
